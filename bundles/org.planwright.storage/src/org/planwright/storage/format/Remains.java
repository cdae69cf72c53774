package org.planwright.storage.format;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.planwright.core.change.Change;
import org.planwright.core.change.Operation;
import org.planwright.storage.secrets.Encryption;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.text.Messages;

/**
 * What can be read of a damaged file, whatever its checksums and the rules of a plan say.
 *
 * @param header with a new lineage, as the content may lack changes that the old one covered
 * @param snapshot turns an empty plan with the id into the snapshot
 */
public record Remains(Header header, String planId, List<Operation> snapshot, List<Change> records) {
    /**
     * @param losses gets a sentence for each thing that cannot be read or trusted
     * @throws FormatException if the password does not open the file
     */
    public static Remains of(byte[] file, Password password, Consumer<String> losses) throws FormatException {
        String content = new String(file, StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
        List<LooseLine> lines = LooseLine.split(content, number -> number);
        int sealAt = 0;
        while (sealAt < lines.size()
                && !lines.get(sealAt).startsWith(SnapshotLines.SEAL_OPENING)
                && !lines.get(sealAt).startsWith(RecordReader.OPENING)) {
            sealAt++;
        }
        List<LooseLine> covered = lines.subList(0, sealAt);
        Optional<LooseEnvelope> envelope = LooseEnvelope.of(content, password);
        Encryption encryption = envelope.map(LooseEnvelope::encryption).orElse(null);
        int checksum = checksum(covered);
        if (sealAt == lines.size()) {
            losses.accept(Messages.get("repair.cut", content.lines().count()));
        } else if (encryption == null
                && !LooseRecords.statedChecksum(lines.get(sealAt)).equals(Optional.of(checksum))) {
            losses.accept(Messages.get("repair.unsure", lines.get(sealAt).number()));
        }
        LooseSnapshot snapshot =
                new LooseSnapshot(envelope.isPresent() ? envelope.get().decrypt(covered, losses) : covered, losses);
        LooseRecords records = new LooseRecords(checksum, encryption == null ? null : encryption.key(), losses);
        for (LooseLine line : lines.subList(sealAt, lines.size())) {
            if (line.startsWith(SnapshotLines.SEAL_OPENING)) {
                records.passSeal(line);
            } else {
                records.read(line);
            }
        }
        return snapshot.remains(encryption, password, records.changes());
    }

    private static int checksum(List<LooseLine> lines) {
        CRC32C checksum = new CRC32C();
        lines.forEach(line -> checksum.update((line.text() + '\n').getBytes(StandardCharsets.UTF_8)));
        return (int) checksum.getValue();
    }
}
