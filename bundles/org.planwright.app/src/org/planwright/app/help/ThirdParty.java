package org.planwright.app.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Software of others that the product includes.
 *
 * @param files matches the start of the names of its jars
 */
public record ThirdParty(String name, String licence, String address, Pattern files) {
    public static List<ThirdParty> all() {
        try (InputStream in = ThirdParty.class.getResourceAsStream("third-party.tsv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t"))
                    .map(fields -> new ThirdParty(fields[0], fields[1], fields[2], Pattern.compile(fields[3])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
