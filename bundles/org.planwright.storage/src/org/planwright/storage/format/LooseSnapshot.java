package org.planwright.storage.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.Field;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.core.document.Slot;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.secrets.EditHash;
import org.planwright.storage.secrets.Encryption;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.text.Messages;

/** Sorts the lines of a damaged snapshot into header, plan and history. */
final class LooseSnapshot {
    private static final String HISTORY = "<?history ";

    private final Consumer<String> losses;
    private final XmlParsers parsers = new XmlParsers();
    private final List<LooseLine> planLines = new ArrayList<>();
    private final List<HistoryEntry> history = new ArrayList<>();
    private @Nullable Mode mode;
    private @Nullable EditHash editHash;
    private List<String> formerKeys = List.of();

    LooseSnapshot(List<LooseLine> lines, Consumer<String> losses) {
        this.losses = losses;
        for (LooseLine line : lines) {
            if (line.startsWith(HISTORY) || line.text().endsWith("</change>?>")) {
                readHistory(line);
            } else if (line.startsWith("<?") && line.text().endsWith("?>")) {
                readHeader(line);
            } else {
                planLines.add(line);
            }
        }
    }

    private void readHistory(LooseLine line) {
        String text = line.text();
        try {
            String change = text.substring(HISTORY.length(), Math.max(HISTORY.length(), text.length() - "?>".length()));
            history.add(HistoryEntry.of(ChangeReader.change(parsers, change)));
        } catch (FormatException unreadable) {
            losses.accept(Messages.get("repair.history", line.number()));
        }
    }

    private void readHeader(LooseLine line) {
        Matcher parts = Header.FIRST.matcher(line.text());
        if (parts.find()) {
            mode = Mode.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
        } else if (parts.usePattern(Header.EDIT).find(0)) {
            editHash = new EditHash(Header.salt(parts), parts.group(3));
        } else if (parts.usePattern(Header.FORMER_KEYS).find(0)) {
            formerKeys = List.of(parts.group(1).strip().split(" "));
        } else if (line.text().contains("edit-password") || line.text().contains(" hash=")) {
            losses.accept(Messages.get("repair.editPassword", line.number()));
        }
    }

    Remains remains(@Nullable Encryption encryption, Password password, List<Change> records) {
        Mode known = mode;
        if (known == null) {
            losses.accept(Messages.get("repair.mode"));
        }
        Header header = new Header(
                known == null ? Mode.SINGLE : known,
                Lineage.fresh(),
                History.of(history),
                new Protection(encryption, editHash, formerKeys, password));
        Optional<Plan> parsed = parse();
        if (parsed.isPresent()) {
            return new Remains(header, parsed.get().getId(), creations(parsed.get()), records);
        }
        LooseElements elements = new LooseElements(losses);
        planLines.forEach(elements::read);
        return new Remains(header, elements.planId(), elements.operations(), records);
    }

    /** A plan that was edited by hand or by an XML tool may be well-formed, but no longer one element a line. */
    private Optional<Plan> parse() {
        String text = planLines.stream().map(LooseLine::text).collect(Collectors.joining("\n"));
        try {
            return Optional.of(SnapshotReader.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    private static List<Operation> creations(Plan plan) {
        List<Operation> operations = new ArrayList<>();
        Field.allOf(plan, plan::eGet)
                .forEach(field -> operations.add(
                        new Operation.Update(plan.getId(), field.feature(), Value.DEFAULT, field.value())));
        addChildren(plan, operations);
        return operations;
    }

    /** In the order of the file, in which an element mostly comes after those that it needs. */
    private static void addChildren(Element parent, List<Operation> operations) {
        for (EReference list : parent.eClass().getEAllContainments()) {
            String afterId = null;
            int index = 0;
            for (Element child : new Slot(parent, list).children()) {
                Place place = new Place(parent.getId(), list, afterId, index++);
                operations.add(
                        new Operation.Create(child.getId(), child.eClass(), place, Field.allOf(child, child::eGet)));
                addChildren(child, operations);
                afterId = child.getId();
            }
        }
    }
}
