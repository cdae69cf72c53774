import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns the README and the pages of {@code docs} into web pages. Its arguments are the project and the target. */
public final class GenerateManual {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width">
            <title>%s</title>
            <link rel="stylesheet" href="manual.css">
            <nav><a href="index.html#documentation">Planwright manual</a></nav>
            %s
            </html>
            """;

    private GenerateManual() {}

    public static void main(String[] arguments) throws IOException {
        Path project = Path.of(arguments[0]);
        Path manual = Files.createDirectories(Path.of(arguments[1]));
        convert(project.resolve("README.md"), manual.resolve("index.html"));
        try (Stream<Path> files = Files.list(project.resolve("docs"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                convert(page, manual.resolve(address(page.getFileName().toString())));
            }
        }
    }

    private static void convert(Path page, Path target) throws IOException {
        String markdown = Files.readString(page);
        Node document = Parser.builder().extensions(EXTENSIONS).build().parse(markdown);
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                link.setDestination(address(link.getDestination()));
            }

            @Override
            public void visit(Image image) {
                image.setDestination(address(image.getDestination()));
            }
        });
        String title = markdown.lines().findFirst().orElseThrow().replaceFirst("^# ", "");
        Files.writeString(
                target,
                PAGE.formatted(
                        title,
                        HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document)));
    }

    /** All pages end up in one folder. */
    private static String address(String inProject) {
        return inProject.contains("://")
                ? inProject
                : inProject
                        .replaceFirst("^docs/", "")
                        .replace("../README.md", "index.md")
                        .replace(".md", ".html");
    }
}
