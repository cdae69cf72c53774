package org.planwright.bench;

import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.session.PlanFiles;

/**
 * Runs all benchmarks on plans of three sizes. Its arguments are the product's launcher, that of a copy with this
 * bundle in it, and a folder to work in.
 */
public final class Bench {
    private static final List<Integer> SIZES = List.of(1_000, 10_000, 100_000);

    private Bench() {}

    public static void main(String[] arguments) throws IOException, AWTException, InterruptedException {
        Path launcher = Path.of(arguments[0]);
        Path folder = Path.of(arguments[2]);
        Table table = new Table();
        for (int size : SIZES) {
            Path file = folder.resolve(size + "." + PlanFiles.EXTENSION);
            Plan plan = Plans.chains(size);
            PlanFiles.write(file, plan, Mode.SINGLE, new NullProgressMonitor());
            table.add("Launch to painted chart", StartBench.planwright(launcher, file));
            table.add(
                    "The same in GNOME Planner",
                    StartBench.planner(PlannerFile.write(plan, folder.resolve(size + ".planner"))));
            ImportBench.convert(launcher, file, table);
            ProductBench.launch(Path.of(arguments[1]), folder, Integer.toString(size), table);
            PrintBench.run(launcher, file, table);
        }
        WritersBench.run(folder, table);
        Table team = new Table();
        ProductBench.launch(Path.of(arguments[1]), folder, ProductBench.TEAM, team);

        table.print(SIZES.stream()
                .map(size -> String.format(Locale.ROOT, "%,d rows", size))
                .toList());
        System.out.println();
        team.print(List.of("250,000 bookings"));
    }
}
