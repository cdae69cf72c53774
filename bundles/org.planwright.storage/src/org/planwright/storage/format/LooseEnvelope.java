package org.planwright.storage.format;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.planwright.storage.secrets.Encryption;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.text.Messages;

/** Decrypts the blocks of a damaged file that are still whole. */
final class LooseEnvelope {
    private static final Pattern GENERATION = Pattern.compile("generation=\"(\\w{1,64})\"");
    private static final Pattern BLOCK = Pattern.compile("[A-Za-z0-9+/=]{40,}+");
    private static final Pattern KEYS = Pattern.compile(Header.SALT + " keys=\"([A-Za-z0-9+/ ]{1,999})\"");

    private final Encryption encryption;
    private final String generation;
    private final long mostBlocks;

    private LooseEnvelope(Encryption encryption, String generation, long mostBlocks) {
        this.encryption = encryption;
        this.generation = generation;
        this.mostBlocks = mostBlocks;
    }

    /** Empty if the file is in clear, or has lost the lines without which nothing can be decrypted. */
    static Optional<LooseEnvelope> of(String content, Password password) throws FormatException {
        String start = content.substring(0, Math.min(content.length(), 4 * FileSignature.LENGTH));
        Matcher keys = KEYS.matcher(start);
        Matcher generation = GENERATION.matcher(start);
        if (!keys.find() || !generation.find()) {
            return Optional.empty();
        }
        return Optional.of(new LooseEnvelope(
                Envelope.unlock(keys, password),
                generation.group(1),
                content.length() / EnvelopeWriter.BLOCK_BYTES + 1));
    }

    Encryption encryption() {
        return encryption;
    }

    /** The lines in clear, with zeros for each stretch that is lost. */
    List<LooseLine> decrypt(List<LooseLine> lines, Consumer<String> losses) {
        ByteArrayOutputStream clear = new ByteArrayOutputStream();
        NavigableMap<Long, Long> blockLines = new TreeMap<>(Map.of(0L, 1L));
        long clearLine = 1;
        long next = 0;
        for (LooseLine line : lines) {
            Matcher block = BLOCK.matcher(line.text());
            while (!line.text().contains(" keys=\"") && block.find()) {
                long index = indexOf(block.group(), next);
                if (index != next) {
                    clear.writeBytes(new byte[LooseLine.SHORTEST_GAP]);
                }
                if (index < 0) {
                    losses.accept(Messages.get("repair.block", line.number()));
                    continue;
                }
                byte[] bytes = decrypt(block.group(), index).orElseThrow();
                blockLines.put(clearLine, line.number());
                for (byte each : bytes) {
                    clearLine += each == '\n' ? 1 : 0;
                }
                clear.writeBytes(bytes);
                next = index + 1;
            }
        }
        return LooseLine.split(
                clear.toString(StandardCharsets.UTF_8),
                number -> blockLines.floorEntry(number).getValue());
    }

    /** How many blocks are missing before this one is not known. Negative if it is damaged. */
    private long indexOf(String block, long earliest) {
        return LongStream.rangeClosed(earliest, earliest + Math.min(mostBlocks, 1000))
                .filter(index -> decrypt(block, index).isPresent())
                .findFirst()
                .orElse(-1);
    }

    private Optional<byte[]> decrypt(String block, long index) {
        return encryption.key().decrypt(StandardCharsets.US_ASCII.encode(block), Envelope.context(generation, index));
    }
}
