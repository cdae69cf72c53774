package org.planwright.exchange.mpxj;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.CustomField;
import org.mpxj.FieldType;
import org.mpxj.ProjectFile;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.common.TaskFieldLists;
import org.planwright.core.edit.NewElements;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;

/** Makes columns of the activity ids, the resources and the custom fields that tasks have. */
final class TaskColumns {
    private static final int WIDTH = 130;
    private static final int NARROW = 84;

    private TaskColumns() {}

    static void fill(Project project, Map<Task, Row> rows, Assembly assembly) {
        add(
                Messages.get("column.activity"),
                ColumnKind.TEXT,
                task -> task.getSummary() ? "" : project.text(task.getActivityID()),
                rows,
                assembly);
        add(Messages.get("column.resources"), ColumnKind.TEXT, task -> resources(project, task), rows, assembly);
        ProjectFile file = project.file();
        for (FieldType field : Stream.concat(
                        TaskFieldLists.CUSTOM_FIELDS.stream(), file.getUserDefinedFields().getTaskFields().stream())
                .toList()) {
            ColumnKind kind = switch (field.getDataType()) {
                case NUMERIC, CURRENCY, INTEGER -> ColumnKind.NUMBER;
                case DATE -> ColumnKind.DATE;
                case BOOLEAN -> ColumnKind.TICK;
                default -> ColumnKind.TEXT;
            };
            String alias = Optional.ofNullable(file.getCustomFields().get(field))
                    .map(CustomField::getAlias)
                    .orElse("");
            add(
                    alias.isEmpty() ? field.getName() : project.text(alias),
                    kind,
                    task -> text(project, task.getCachedValue(field)),
                    rows,
                    assembly);
        }
    }

    private static void add(
            String title, ColumnKind kind, Function<Task, String> reader, Map<Task, Row> rows, Assembly assembly) {
        Column column = null;
        for (Map.Entry<Task, Row> entry : rows.entrySet()) {
            String text = reader.apply(entry.getKey());
            if (!text.isEmpty()) {
                column = column == null
                        ? assembly.column(title, kind, kind == ColumnKind.TEXT ? WIDTH : NARROW)
                        : column;
                entry.getValue().getCells().add(NewElements.cell(entry.getValue(), column, text));
            }
        }
    }

    private static String resources(Project project, Task task) {
        return task.getResourceAssignments().stream()
                .map(ResourceAssignment::getResource)
                .filter(Objects::nonNull)
                .map(resource -> project.text(resource.getName()))
                .filter(name -> !name.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String text(Project project, @Nullable Object value) {
        if (value == null || !Leftovers.isSet(value) || Hint.areIn(value)) {
            return "";
        } else if (value instanceof Number number) {
            return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
        }
        return value instanceof LocalDateTime time ? time.toLocalDate().toString() : project.text(value.toString());
    }
}
