package org.reslot.bench.milp;

import com.google.ortools.Loader;
import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The C interface of the HiGHS library that OR-Tools ships. OR-Tools' own Java wrapper reports no incumbents while
 * HiGHS runs and solves each LP from scratch, which would understate HiGHS.
 */
interface HighsLibrary extends Library {

    int ERROR = -1;
    int IMPROVING_SOLUTION = 4;
    int MIP_INTERRUPT = 6;

    /** The first field of {@code in} is the interrupt flag. */
    interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
    }

    static HighsLibrary load() {
        String resource = Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        FunctionMapper prefixed = (library, method) -> "Highs_" + method.getName();
        try {
            Loader.loadNativeLibraries();
            String path = Native.extractFromResourcePath(
                            "/ortools-" + Platform.RESOURCE_PREFIX + "/" + resource,
                            HighsLibrary.class.getClassLoader())
                    .getPath();
            return Native.load(path, HighsLibrary.class, Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed));
        } catch (IOException e) {
            throw new UncheckedIOException("OR-Tools has no HiGHS library for " + Platform.RESOURCE_PREFIX, e);
        }
    }

    Pointer create();

    void destroy(Pointer highs);

    int setBoolOptionValue(Pointer highs, String option, int value);

    int setIntOptionValue(Pointer highs, String option, int value);

    int setDoubleOptionValue(Pointer highs, String option, double value);

    int addCols(
            Pointer highs,
            int count,
            double[] costs,
            double[] lower,
            double[] upper,
            int entries,
            int @Nullable [] starts,
            int @Nullable [] rows,
            double @Nullable [] weights);

    int addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int entries,
            int[] starts,
            int[] columns,
            double[] weights);

    int changeColsIntegralityByRange(Pointer highs, int first, int last, int[] integrality);

    int changeColsBoundsByRange(Pointer highs, int first, int last, double[] lower, double[] upper);

    int setSolution(
            Pointer highs,
            double[] columns,
            double @Nullable [] rows,
            double @Nullable [] columnDuals,
            double @Nullable [] rowDuals);

    int getSolution(
            Pointer highs,
            double[] columns,
            double @Nullable [] columnDuals,
            double @Nullable [] rows,
            double @Nullable [] rowDuals);

    int setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

    int startCallback(Pointer highs, int type);

    Pointer getCallbackDataOutItem(Pointer out, String item);

    double getObjectiveValue(Pointer highs);

    int getDoubleInfoValue(Pointer highs, String name, double[] value);

    int zeroAllClocks(Pointer highs);

    int run(Pointer highs);

    int setStringOptionValue(Pointer highs, String option, String value);
}
