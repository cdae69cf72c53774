package org.planwright.ui.properties.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.FontDialog;
import org.eclipse.swt.widgets.Shell;
import org.planwright.chart.surface.TextFit;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Lettering;
import org.planwright.model.values.LineStyle;
import org.planwright.model.values.Stroke;
import org.planwright.ui.canvas.ColourMenu;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.properties.text.Words;
import org.planwright.ui.text.Swatch;

/** The menus of colours, lines and fonts. */
final class StyleMenus {
    private static final List<Integer> SIZES = List.of(7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 24, 36);

    private StyleMenus() {}

    static void colour(MenuField<?, Colour> field, Consumer<Optional<Colour>> edit) {
        field.shows(
                colour -> field.colourRules().stream()
                        .filter(rule -> rule.getColour().equals(colour)
                                && !rule.getName().isBlank())
                        .map(rule -> TextFit.oneLine(rule.getName()))
                        .findFirst()
                        .orElse(Swatch.label(colour)),
                Optional::of);
        field.offers(menu -> colours(field, Optional::of, colour -> field.attempt(() -> edit.accept(colour)))
                .forEach(menu::add));
    }

    static void line(MenuField<?, Stroke> field, Consumer<UnaryOperator<Optional<Stroke>>> edit) {
        Consumer<UnaryOperator<Optional<Stroke>>> set = value -> field.attempt(() -> edit.accept(value));
        field.shows(
                line -> line.style() == LineStyle.NONE
                        ? Words.of(line.style())
                        : Messages.get("line.described", Words.of(line.style()), line.width()),
                line -> Optional.ofNullable(line.colour()));
        Consumer<UnaryOperator<Stroke>> change =
                part -> set.accept(old -> Optional.of(part.apply(old.orElse(Stroke.PLAIN))));
        field.offers(menu -> {
            List<Optional<Stroke>> now = field.values();
            menu.add(option(
                    Messages.get("colour.default"),
                    now.equals(List.of(Optional.empty())),
                    () -> set.accept(old -> Optional.empty())));
            for (LineStyle style : LineStyle.values()) {
                menu.add(option(
                        Words.of(style),
                        all(now, line -> line.style() == style),
                        () -> change.accept(line -> new Stroke(style, line.width(), line.colour()))));
            }
            menu.add(new Separator());
            menu.add(submenu(
                    Messages.get("field.width"),
                    IntStream.rangeClosed(1, Stroke.WIDEST)
                            .mapToObj(width -> option(
                                    Words.pixels(width),
                                    all(now, line -> line.width() == width),
                                    () -> change.accept(line -> new Stroke(line.style(), width, line.colour()))))
                            .toList()));
            menu.add(submenu(
                    Messages.get("field.colour"),
                    colours(
                            field,
                            line -> Optional.ofNullable(line.colour()),
                            colour -> change.accept(
                                    line -> new Stroke(line.style(), line.width(), colour.orElse(null))))));
        });
    }

    static void font(MenuField<?, Lettering> field, Consumer<UnaryOperator<Optional<Lettering>>> edit) {
        Consumer<UnaryOperator<Optional<Lettering>>> set = value -> field.attempt(() -> edit.accept(value));
        field.shows(StyleMenus::describe, font -> Optional.ofNullable(font.colour()));
        Consumer<UnaryOperator<Lettering>> change = part -> set.accept(old ->
                Optional.of(part.apply(old.orElse(Lettering.PLAIN))).filter(font -> !font.equals(Lettering.PLAIN)));
        field.offers(menu -> {
            List<Optional<Lettering>> now = field.values();
            boolean bold = all(now, Lettering::bold);
            boolean italic = all(now, Lettering::italic);
            menu.add(option(
                    Messages.get("colour.default"),
                    now.equals(List.of(Optional.empty())),
                    () -> set.accept(old -> Optional.empty())));
            menu.add(option(
                    Messages.get("font.bold"),
                    bold,
                    () -> change.accept(
                            font -> new Lettering(font.family(), font.points(), !bold, font.italic(), font.colour()))));
            menu.add(option(
                    Messages.get("font.italic"),
                    italic,
                    () -> change.accept(
                            font -> new Lettering(font.family(), font.points(), font.bold(), !italic, font.colour()))));
            menu.add(new Separator());
            menu.add(submenu(
                    Messages.get("font.size"),
                    Stream.concat(Stream.of(0), SIZES.stream())
                            .map(points -> option(
                                    points == 0 ? Messages.get("colour.default") : Messages.get("font.points", points),
                                    all(now, font -> font.points() == points),
                                    () -> change.accept(font -> new Lettering(
                                            font.family(), points, font.bold(), font.italic(), font.colour()))))
                            .toList()));
            menu.add(submenu(
                    Messages.get("field.colour"),
                    colours(
                            field,
                            font -> Optional.ofNullable(font.colour()),
                            colour -> change.accept(font -> new Lettering(
                                    font.family(), font.points(), font.bold(), font.italic(), colour.orElse(null))))));
            menu.add(ColourMenu.action(
                    Messages.get("font.other"),
                    () -> askFont(
                                    field.shell(),
                                    now.stream()
                                            .flatMap(Optional::stream)
                                            .findFirst()
                                            .orElse(Lettering.PLAIN))
                            .ifPresent(chosen -> change.accept(font -> new Lettering(
                                    chosen.family(),
                                    chosen.points(),
                                    chosen.bold(),
                                    chosen.italic(),
                                    font.colour())))));
        });
    }

    private static Optional<Lettering> askFont(Shell shell, Lettering now) {
        FontData system = shell.getDisplay().getSystemFont().getFontData()[0];
        FontDialog dialog = new FontDialog(shell);
        dialog.setEffectsVisible(false);
        dialog.setFontList(new FontData[] {
            new FontData(
                    now.family().isEmpty() ? system.getName() : now.family(),
                    now.points() == 0 ? system.getHeight() : now.points(),
                    (now.bold() ? SWT.BOLD : 0) | (now.italic() ? SWT.ITALIC : 0))
        });
        return Optional.ofNullable(dialog.open())
                .map(font -> new Lettering(
                        font.getName(),
                        Math.max(Lettering.SMALLEST, Math.min(Lettering.LARGEST, font.getHeight())),
                        (font.getStyle() & SWT.BOLD) != 0,
                        (font.getStyle() & SWT.ITALIC) != 0,
                        null));
    }

    private static String describe(Lettering font) {
        String text = Stream.of(
                        font.points() == 0 ? "" : Messages.get("font.points", font.points()),
                        font.bold() ? Messages.get("font.bold") : "",
                        font.italic() ? Messages.get("font.italic") : "",
                        TextFit.oneLine(font.family()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return text.isEmpty()
                ? Optional.ofNullable(font.colour()).map(Swatch::label).orElse(Messages.get("colour.default"))
                : text;
    }

    private static <V> List<Action> colours(
            MenuField<?, V> field, Function<V, Optional<Colour>> part, Consumer<Optional<Colour>> choice) {
        return ColourMenu.actions(
                field.shell(),
                field.colourRules(),
                field.values().stream()
                        .flatMap(value -> value.flatMap(part).stream())
                        .findFirst()
                        .orElse(null),
                choice);
    }

    private static <V> boolean all(List<Optional<V>> values, Predicate<V> test) {
        return values.stream().allMatch(value -> value.filter(test).isPresent());
    }

    private static Action option(String text, boolean chosen, Runnable effect) {
        Action action = ColourMenu.action(text, effect);
        action.setChecked(chosen);
        return action;
    }

    private static MenuManager submenu(String text, List<Action> actions) {
        MenuManager menu = new MenuManager(text);
        actions.forEach(menu::add);
        return menu;
    }
}
