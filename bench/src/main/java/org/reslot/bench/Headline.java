package org.reslot.bench;

import java.util.List;

/** One of the README's rows: a case of bench/cases, and how it is described there. */
record Headline(String caseName, String title) {

    static final List<Headline> ALL = List.of(
            new Headline("tight-600", "600, nearly full"),
            new Headline("paper-2438", "2,438, half empty"),
            new Headline("terminal-1500", "1,500, with limits"),
            new Headline("terminal-5000", "5,000, with limits"),
            new Headline("outage-900", "900, with a capacity cut"));
}
