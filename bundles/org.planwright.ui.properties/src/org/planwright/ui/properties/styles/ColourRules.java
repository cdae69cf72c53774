package org.planwright.ui.properties.styles;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.planwright.chart.paint.Theme;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.words.Names;
import org.planwright.model.ColourRule;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.Property;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Swatch;
import org.planwright.ui.text.Terms;

/** Colour rules, as their editor sees them. */
public record ColourRules(DocumentSite site) implements StyleKind<ColourRule> {
    @Override
    public String title() {
        return Messages.get("rules.title");
    }

    @Override
    public String purpose() {
        return Messages.get("rules.purpose");
    }

    @Override
    public EList<ColourRule> list(Plan plan) {
        return plan.getColourRules();
    }

    @Override
    public List<ColourRule> offered() {
        return site.plan().styles().colourRules();
    }

    @Override
    public Property<Plan, String> file() {
        return new Property<>(Messages.get("rules.file"), Plan::getColourRulesFile, Plan::setColourRulesFile);
    }

    @Override
    public List<Path> alwaysLoaded() {
        return List.of();
    }

    @Override
    public ColourRule create(List<ColourRule> others) {
        Stream<Colour> selected = site.selection().stream(Schedule.class)
                .limit(1)
                .map(Schedule::getFill)
                .filter(Objects::nonNull);
        return NewElements.colourRule(
                Messages.get("rules.new"),
                Stream.concat(selected, Stream.of(Swatch.values()).map(Swatch::colour))
                        // Every bar without a colour of its own would seem to follow the rule.
                        .filter(colour -> !colour.equals(Theme.DEFAULT_FILL))
                        .filter(colour -> Stream.concat(others.stream(), offered().stream())
                                .noneMatch(rule -> rule.getColour().equals(colour)))
                        .findFirst()
                        .orElse(Swatch.GREY.colour()));
    }

    @Override
    public Colour colour(ColourRule rule) {
        return rule.getColour();
    }

    @Override
    public void addFields(Form<ColourRule> fields, PlanDocument holder) {
        fields.colour(
                Messages.get("field.colour"),
                rule -> Optional.of(rule.getColour()),
                colour -> fields.elements()
                        .forEach(rule -> recolour(
                                fields.control().getShell(), holder, rule, colour.orElse(Theme.DEFAULT_FILL))));
    }

    /** A rule in a file is changed in another document, and there the recolouring is a step of its own. */
    private void recolour(Shell shell, PlanDocument holder, ColourRule rule, Colour colour) {
        Colour old = rule.getColour();
        int users = old.equals(colour) || site.plan().isReadOnly()
                ? 0
                : Recolouring.count(site.document().plan(), old);
        int answer = users == 0
                ? 1
                : new MessageDialog(
                                shell,
                                title(),
                                null,
                                Terms.literal(Messages.get("rules.recolour", users, Names.of(rule))),
                                MessageDialog.QUESTION,
                                0,
                                Messages.get("rules.recolourAll"),
                                Messages.get("rules.ruleOnly"),
                                IDialogConstants.CANCEL_LABEL)
                        .open();
        if (answer == 0 || answer == 1) {
            ElementEdits.requirePresent(holder, rule);
            String label = Messages.get("rules.recoloured", Names.of(rule));
            holder.edit(label, () -> {
                rule.setColour(colour);
                if (answer == 0) {
                    site.document()
                            .edit(
                                    label,
                                    () -> Recolouring.replace(site.document().plan(), old, colour));
                }
            });
        }
    }

    @Override
    public void dress(Schedule sample, ColourRule rule) {
        sample.setFill(rule.getColour());
    }
}
