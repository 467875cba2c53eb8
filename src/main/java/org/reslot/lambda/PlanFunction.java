package org.reslot.lambda;

import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.funqy.Funq;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;
import org.reslot.api.RequestLog;
import org.reslot.planning.messages.Messages;

/** The Lambda function. The server package leaves the build property unset, and so never makes this bean. */
@Startup
@Singleton
@IfBuildProperty(name = "reslot.function", stringValue = "true")
public class PlanFunction {

    private final Events events = Events.system(System.getenv(), RequestLog.toStandardOutput());

    PlanFunction() {
        var settings = new Settings(System.getenv());
        Logger logger = Logger.getLogger(PlanFunction.class);
        if (!settings.unset().isEmpty()) {
            logger.warn("Not set: " + String.join(", ", settings.unset())
                    + ". Jobs and schedules need the bucket and the queues; the time budget needs the timeout.");
        }
        // A terminal's faulty message file should stop the start, and not fail each plan.
        Messages.installed();
        if (settings.startsAheadOfUse()) {
            Priming.run();
            events.prepareClients();
            logger.info("Primed with " + Priming.DAYS + " plans");
        }
    }

    @Funq("reslot")
    public Payload answer(Payload event) {
        return new Payload(events.answer(event.json()));
    }
}
