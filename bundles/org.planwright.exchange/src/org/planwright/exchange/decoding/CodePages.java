package org.planwright.exchange.decoding;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.planwright.exchange.text.Messages;

/** Decides which code page a file without a byte order mark is in. Where it cannot tell, it refuses to guess. */
public final class CodePages {
    /** What files mean by "ANSI" if they were written in the West. Elsewhere they mean the local code page. */
    public static final Charset WESTERN = Charset.forName("windows-1252");

    /** Shift_JIS as Windows writes it. */
    public static final Charset JAPANESE = Charset.forName("windows-31j");

    /** ICU names the standards; Windows writes these supersets of them. */
    private static final Map<String, String> AS_ON_WINDOWS = Map.of(
            "Shift_JIS", "windows-31j",
            "EUC-KR", "x-windows-949",
            "ISO-8859-1", "windows-1252",
            "ISO-8859-2", "windows-1250",
            "ISO-8859-9", "windows-1254");

    /** Other scripts, read as Western, turn into runs of accents, or into signs in the middle of words. */
    private static final Pattern GARBLE =
            Pattern.compile("[^\\p{ASCII}]{4}|Ã[^\\p{ASCII}]|[ƒ†‡ˆ‰˜¤¦¨¬¯¸¶]|[^\\p{ASCII}\\p{L}\u00A0]{2}"
                    + "|[^\\p{ASCII}][‚„‹›¢£¥§©±¹¼½¾×÷]|[\\p{L}][‚„‹£¥±¼½¾÷]\\p{L}");

    private static final Pattern JAPANESE_WORD = Pattern.compile("[\u3000-\u30FF\u4E00-\u9FFF\uFF01-\uFF5E]{2,}");

    /** On ICU's scale of 0 to 100. It is less sure of alphabets than of multi-byte scripts. */
    private static final int SURE_OF_SCRIPT = 50;

    private static final int SURE_OF_ALPHABET = 25;

    /** Fewer bytes than this say too little about a language. */
    private static final int LANGUAGE_BYTES = 120;

    private CodePages() {}

    /** The code page of that name, if Java has it. */
    public static Optional<Charset> named(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    static Charset choose(Sample sample, Charset declared) {
        if (sample.decode(StandardCharsets.UTF_8).isPresent()) {
            return StandardCharsets.UTF_8;
        }
        if (!declared.equals(WESTERN)
                && !declared.name().startsWith("UTF")
                && sample.decode(declared).isPresent()) {
            return declared;
        }
        Optional<String> western = sample.decode(WESTERN).filter(CodePages::looksWestern);
        if (western.isEmpty() && looksJapanese(sample)) {
            return JAPANESE;
        }
        return detect(sample, western.isPresent())
                .or(() -> western.map(text -> WESTERN))
                .orElseThrow(() -> new Ambiguity(
                        Ambiguity.Subject.ENCODING, Messages.get("text.unknownEncoding", sample.firstLine())));
    }

    private static boolean looksWestern(String text) {
        List<String> phrases = text.lines().distinct().toList();
        return 4 * phrases.stream().filter(GARBLE.asPredicate()).count() < phrases.size();
    }

    /** ICU needs dozens of characters. Two will do here, as only Shift_JIS starts its common ones below 0xA0. */
    private static boolean looksJapanese(Sample sample) {
        String text = sample.decode(JAPANESE).orElse("");
        long common = JAPANESE_WORD
                .matcher(text)
                .results()
                .flatMapToInt(word -> word.group().chars())
                .filter(letter -> (Character.toString(letter).getBytes(JAPANESE)[0] & 0xFF) < 0xA0)
                .count();
        return 3 * common > 2 * text.chars().filter(letter -> letter > 0x7F).count();
    }

    /** ICU's best match, if it is sure. Text that passes for Western is overruled only by a wide margin. */
    private static Optional<Charset> detect(Sample sample, boolean passesForWestern) {
        int best = 0;
        int western = 0;
        Charset found = WESTERN;
        for (CharsetMatch match : new CharsetDetector().setText(sample.bytes()).detectAll()) {
            Charset charset = named(AS_ON_WINDOWS.getOrDefault(match.getName(), match.getName()))
                    .orElse(null);
            if (WESTERN.equals(charset)) {
                western = Math.max(western, match.getConfidence());
            } else if (charset != null
                    && match.getConfidence() > best
                    && sample.decode(charset).isPresent()) {
                best = match.getConfidence();
                found = charset;
            }
        }
        boolean alphabet = found.canEncode() && found.newEncoder().maxBytesPerChar() == 1;
        boolean sure = alphabet
                ? best >= SURE_OF_ALPHABET && sample.bytes().length >= LANGUAGE_BYTES
                : best >= SURE_OF_SCRIPT && !passesForWestern;
        return sure && best > 2 * western ? Optional.of(found) : Optional.empty();
    }
}
