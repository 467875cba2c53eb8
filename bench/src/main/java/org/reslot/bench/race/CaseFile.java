package org.reslot.bench.race;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Cost;
import org.reslot.domain.InputException;
import org.reslot.domain.Snapshot;
import org.reslot.format.JsonOutput;
import org.reslot.format.Requests;
import org.reslot.format.json.JsonWriter;
import org.reslot.format.output.PlanJson;
import org.reslot.model.Problem;
import org.reslot.model.RuleCheck;
import org.reslot.model.Tally;
import org.reslot.model.Visit;

/**
 * A case on disk. NAME.best.json holds its best known plan. The snapshot is NAME.json, or else is generated from the
 * options under {@code generate} in the first file.
 */
public final class CaseFile {

    private static final String SNAPSHOT = ".json";
    private static final String BEST = ".best.json";

    /** Of the cost without its unplaced part. Stored costs may be rounded. */
    private static final double SAME_COST = 1e-5;

    private final String name;
    private final Path bestFile;
    private final JsonNode best;
    private final byte[] json;
    private final Snapshot snapshot;

    public CaseFile(Path folder, String name) throws IOException {
        this.name = name;
        bestFile = folder.resolve(name + BEST);
        best = Files.exists(bestFile) ? new ObjectMapper().readTree(bestFile.toFile()) : MissingNode.getInstance();
        Path file = folder.resolve(name + SNAPSHOT);
        json = Files.isRegularFile(file) ? Files.readAllBytes(file) : generate(best.path("generate"));
        try {
            snapshot = Requests.snapshot(json, null).value();
        } catch (InputException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
        if (snapshot.now() == null) {
            throw new IOException(file + " needs a \"now\", or its best cost would depend on the clock");
        }
    }

    /** The cases of a folder that have a NAME.best.json, and if asked also the snapshots that have none yet. */
    public static List<String> names(Path folder, boolean alsoUnsolved) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(path -> path.getFileName().toString())
                    .filter(file -> file.endsWith(alsoUnsolved ? SNAPSHOT : BEST))
                    .map(file -> file.substring(0, file.length() - (file.endsWith(BEST) ? BEST : SNAPSHOT).length()))
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    private byte[] generate(JsonNode recipe) throws IOException {
        if (!recipe.isObject()) {
            throw new IOException(bestFile + " needs " + name + SNAPSHOT + " beside it, or a \"generate\"");
        }
        try {
            return JsonOutput.snapshot(new CaseRecipe(recipe).snapshot());
        } catch (IllegalArgumentException e) {
            throw new IOException(bestFile + ": \"generate\" " + e.getMessage(), e);
        }
    }

    public int size() {
        return snapshot.appointments().size();
    }

    public Problem compile() {
        return Problem.of(snapshot, Clock.systemUTC());
    }

    /** The case with its stored cost. A stored plan must still have that cost, or the case or the model has changed. */
    public Case solved() throws IOException {
        JsonNode total = best.at("/cost/total");
        JsonNode unplaced = best.at("/cost/unplaced");
        String remedy = "; bench/run --sections best finds its best plan";
        if (!total.isNumber() || !unplaced.isNumber()) {
            throw new IOException(bestFile + " needs the numbers cost.total and cost.unplaced" + remedy);
        }
        if (best.has("moves") && !isCurrent(compile())) {
            throw new IOException(bestFile + " holds a plan that breaks a rule or has another cost now" + remedy);
        }
        return caseOf(
                total.asDouble(), unplaced.asDouble(), best.path("lowerBound").asDouble());
    }

    private boolean isCurrent(Problem problem) {
        int[] plan = storedPlan(problem);
        if (plan == null) {
            return false;
        }
        Cost cost = Tally.of(problem, plan).cost();
        return Math.abs(withBest(cost.total(), cost.unplaced())
                        .excess(best.at("/cost/total").asDouble()))
                <= SAME_COST;
    }

    /** The case with another best cost, and nothing proven. */
    public Case withBest(double total, double unplaced) {
        return caseOf(total, unplaced, 0);
    }

    private Case caseOf(double total, double unplaced, double lowerBound) {
        return new Case(name, json, snapshot, total, Math.max(1, total - unplaced), lowerBound);
    }

    /** Null unless there is one and it keeps every rule. */
    public int @Nullable [] storedPlan(Problem problem) {
        if (!best.has("moves")) {
            return null;
        }
        int[] plan = problem.asBooked();
        for (Visit visit : problem.visits) {
            JsonNode move = best.path("moves").path(visit.appointment.id());
            if (move.isNull()) {
                plan[visit.index] = Problem.UNPLACED;
            } else if (move.isTextual()) {
                plan[visit.index] = problem.timeline.indexOf(move.asText());
            }
        }
        return RuleCheck.violations(problem, plan).isEmpty() ? plan : null;
    }

    /**
     * Replaces the best known plan. A visit that is not among its moves keeps its window, and null is no window. Earlier
     * proofs are kept unless the case or the model has changed.
     *
     * @param prover who proved this plan optimal, if anyone
     */
    public void store(Problem problem, int[] plan, double provenBound, @Nullable String prover) throws IOException {
        Cost cost = Tally.of(problem, plan).cost();
        JsonNode earlier = isCurrent(problem) ? best : MissingNode.getInstance();
        double lowerBound = Math.max(provenBound, earlier.path("lowerBound").asDouble());
        if (withBest(cost.total(), cost.unplaced()).excess(lowerBound) > SAME_COST) {
            throw new IllegalStateException(
                    name + ": a plan costs " + cost.total() + ", under the lower bound " + lowerBound);
        }
        Set<String> provers = new TreeSet<>();
        earlier.path("provenBy").forEach(each -> provers.add(each.asText()));
        if (prover != null) {
            provers.add(prover);
        }
        byte[] stored = JsonWriter.document(out -> {
            if (best.has("generate")) {
                out.object("generate", new CaseRecipe(best.path("generate"))::write);
            }
            out.object("cost", cost, PlanJson::cost)
                    .number("lowerBound", lowerBound)
                    .texts("provenBy", provers)
                    .object("moves", moves -> {
                        for (Visit visit : problem.visits) {
                            int t = plan[visit.index];
                            if (t != visit.booked) {
                                moves.text(
                                        visit.appointment.id(),
                                        t == Problem.UNPLACED
                                                ? null
                                                : problem.timeline
                                                        .windows
                                                        .get(t)
                                                        .id());
                            }
                        }
                    });
        });
        Files.write(bestFile, JsonOutput.readable(stored));
    }
}
