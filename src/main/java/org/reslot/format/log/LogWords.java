package org.reslot.format.log;

import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.format.bookings.LogSheet;
import org.reslot.format.text.Text;

/** The words in which logs speak of what happened at the gate. */
final class LogWords {

    private static final Pattern ARRIVAL = anyOf("""
            arriv gatein gatedin ingate checkin checkedin signin timein intime entry entered ankunft angekommen einfahrt
            eingang eingetroffen eingecheckt aankomst aangekomen binnen inrij poortin llegada llego entrada ingreso chegada
            chegou przyjazd przybyci wjazd entree ingresso 到达 到達 到港 到场 抵达 抵達 进场 進場 进港 進港 进闸 進閘 入闸 入閘 入场 入場
            ^in(at|date)?$ ^ata ata$(?<![dt]ata) ^ist(zeit)?$ ^actual(date)?(time)?$""");
    private static final Pattern ENTRY = anyOf("""
            servicestart startofservice startservice processingstart dockin docked loadstart loadingstart admitted
            abfertigungsbeginn""");
    private static final Pattern DEPARTURE = anyOf("""
            depart(?!ment) gateout gatedout outgate checkout checkedout signout timeout outtime exit ^left serviceend
            endofservice completed finished abfahrt ausfahrt ausgang abgefahren abfertigungsende vertrek vertrokken uitrij
            poortuit salida egreso saida partida wyjazd odjazd sortie uscita partenza 离开 離開 离港 離港 离场 離場 出场 出場 出闸 出閘
            出港 ^out(at|date)?$ ^uit$ ^atd""");

    /** Beside one of these, a time is foreseen or is not the truck's. */
    private static final Pattern NOT_RECORDED = anyOf("""
            expect estimat ^est(arr|dep) ^et[ad] et[ad]$ plann schedul booked appoint request window slot earliest latest
            deadline cutoff report voraus erwart geplant ^soll verwacht gepland estimad previs programad przewidywan
            szacowan planowan 预计 預計 计划 预约 vessel ship train barge schiff buque navio""");

    private static final Pattern ACTUAL =
            anyOf("actual tatsach ^ist werkelijk real$ efe[ct]+iv rzeczywist faktyczn 实际 實際");
    private static final Pattern CLERICAL = anyOf("""
            creat updat modif chang cancel made bookedat bookedon export print erstell angelegt geander storn aangemaakt
            gewijzigd cread criad utworz 创建 更新""");

    private static final Pattern CANCELLED = anyOf("cancel stornier annul anulad anulow resched rebook umgebucht 取消");
    private static final Pattern NO_SHOW =
            anyOf("noshow notshow didnotarrive didnotcome noarrival neverarrived absent nopresent ^ns$ ^dns$ ^dna$ 未到");
    private static final Pattern CAME = anyOf("^(show|shown|showed|showedup|attended|came|turnedaway|erschienen)$");

    private static final Pattern LATE =
            anyOf("^(arrived|used)?late$ ^verspatet$ ^telaat$ ^tarde$ ^(re|a)trasad[oa]$ ^spoznion 迟到");
    private static final Pattern IN_TIME = anyOf("^(ontime|early|punktlich|optijd|puntual|atiempo|pontual|准时)$");

    private LogWords() {}

    private static Pattern anyOf(String stems) {
        return Pattern.compile(String.join("|", stems.strip().split("\\s+")));
    }

    /** ARRIVAL, ENTRY or DEPARTURE, whether the column holds its date, its time or both. */
    static @Nullable LogField event(String heading) {
        String key = Text.plainKey(heading.replaceAll("[(\\[].*", ""));
        if (isForeseen(heading)) {
            return null;
        }
        return DEPARTURE.matcher(key).find()
                ? LogField.DEPARTURE
                : ENTRY.matcher(key).find()
                        ? LogField.ENTRY
                        : ARRIVAL.matcher(key).find() ? LogField.ARRIVAL : null;
    }

    static boolean isForeseen(String heading) {
        String key = Text.plainKey(heading);
        return (NOT_RECORDED.matcher(key).find() || LogSheet.words(heading).contains("eta"))
                && !ACTUAL.matcher(key).find();
    }

    /** Whether a time is that at which the record was made or changed. */
    static boolean isClerical(String heading) {
        return CLERICAL.matcher(Text.plainKey(heading)).find();
    }

    static boolean saysUtc(String heading) {
        return !Collections.disjoint(LogSheet.words(heading), Set.of("utc", "gmt"));
    }

    static boolean saysCancelled(String text) {
        return CANCELLED.matcher(Text.plainKey(text)).find();
    }

    static boolean saysLate(String status) {
        return LATE.matcher(Text.plainKey(status)).find();
    }

    static boolean saysInTime(String status) {
        return IN_TIME.matcher(Text.plainKey(status)).find();
    }

    /** For a status that the reader of bookings does not know. */
    static LoggedBooking.Said status(String word) {
        String key = Text.plainKey(word);
        if (NO_SHOW.matcher(key).find()) {
            return LoggedBooking.Said.NO_SHOW;
        }
        if (CANCELLED.matcher(key).find()) {
            return LoggedBooking.Said.CANCELLED;
        }
        return CAME.matcher(key).find() ? LoggedBooking.Said.CAME : LoggedBooking.Said.UNKNOWN_WORD;
    }
}
