package org.reslot.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementClickInterceptedException;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The dispatcher's page as a user handles it. Elements are named by CSS selectors. */
final class Page implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Path downloads;
    private final ChromeDriver browser;
    private int actions;

    Page(Path downloads) {
        this.downloads = downloads;
        browser = Chromium.start(downloads);
    }

    static String origin() {
        return "http://127.0.0.1:" + RestAssured.port;
    }

    /** Loads the page afresh, also where only the part after # differs from the address that it is at. */
    void load(String address) {
        visit(address);
        await(() -> has("main[aria-busy=false], body:not(:has(*))"));
        assertThat(has("#main")).as("%s should serve the page", address).isTrue();
    }

    void visit(String address) {
        browser.get("about:blank");
        browser.get(address);
    }

    void reload() {
        browser.navigate().refresh();
        settle();
    }

    String address() {
        return browser.getCurrentUrl();
    }

    /** How many clicks and typed entries the work takes. */
    int actionsFor(Runnable work) {
        int before = actions;
        work.run();
        return actions - before;
    }

    void resize(int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Waits until no request is running. */
    void settle() {
        await(() -> has("body:not(:has(dialog[aria-busy])) main[aria-busy=false]"));
    }

    void await(BooleanSupplier condition) {
        patiently(condition::getAsBoolean);
    }

    /** The page redraws as news comes in, so an element that has just gone, or is not shown yet, is tried again. */
    private <T> T patiently(Supplier<T> attempt) {
        return new WebDriverWait(browser, PATIENCE, Duration.ofMillis(25))
                .ignoring(StaleElementReferenceException.class, ElementNotInteractableException.class)
                .withMessage(() -> "the page shows:\n" + find("body").getText())
                .until(ignored -> attempt.get());
    }

    void awaitText(String selector, String expected) {
        await(() -> has(selector) && text(selector).contains(expected));
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    boolean has(String selector) {
        return Boolean.TRUE.equals(run("return document.querySelector(arguments[0]) !== null", selector));
    }

    String text(String selector) {
        return patiently(() -> find(selector).getText());
    }

    /** The rows of a table, each with its cells joined by " | ". */
    List<String> rows(String table) {
        String script = """
                return [...document.querySelectorAll(arguments[0] + ' tbody tr')].map(row =>
                  [...row.cells].map(cell => cell.innerText.trim().replace(/\\s+/g, ' ')).join(' | '))""";
        return ((List<?>) run(script, table)).stream().map(String::valueOf).toList();
    }

    String rowOf(String table, String booking) {
        return rows(table).stream()
                .filter(row -> row.startsWith(booking + " |"))
                .findFirst()
                .orElse("no row for " + booking);
    }

    String value(String selector) {
        return find(selector).getDomProperty("value");
    }

    /** Whether all of the element lies within the width of the screen, with no scrolling sideways. */
    boolean fitsAcross(String selector) {
        String script = """
                const all = [...document.querySelectorAll(arguments[0])].map(each => each.getBoundingClientRect());
                return all.length > 0 && all.every(box => box.left >= 0 && box.right <= innerWidth)""";
        return Boolean.TRUE.equals(run(script, selector));
    }

    void click(String selector) {
        clickWithoutWaiting(selector);
        settle();
    }

    void clickWithoutWaiting(String selector) {
        await(() -> clicked(find(selector)));
    }

    /** Clicks the first button in a part of the page whose name starts with the label. */
    void press(String part, String label) {
        String script = """
                return [...document.querySelectorAll(arguments[0] + ' button')].find(button =>
                  (button.ariaLabel ?? button.textContent).startsWith(arguments[1]))""";
        clickFound(script, part, label);
    }

    /** Clicks the element that a script returns, once it returns one. */
    void clickFound(String script, Object... arguments) {
        await(() -> run(script, arguments) instanceof WebElement target && clicked(target));
        settle();
    }

    private boolean clicked(WebElement target) {
        try {
            target.click();
        } catch (ElementClickInterceptedException covered) {
            // The driver scrolls only as far as the screen's edge, where the receipt or a dialog's buttons may lie.
            run("arguments[0].scrollIntoView({block: 'center'})", target);
            return false;
        }
        actions++;
        return true;
    }

    void type(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE, text);
        actions++;
    }

    /** The keys that a time field takes depend on the browser's language, so its value is set instead. */
    void setTime(String selector, String localTime) {
        run("""
                arguments[0].value = arguments[1];
                ['input', 'change'].forEach(type => arguments[0].dispatchEvent(new Event(type, {bubbles: true})))""", find(selector), localTime);
        actions++;
        settle();
    }

    void choose(String selector, String value) {
        new Select(find(selector)).selectByValue(value);
        actions++;
        settle();
    }

    void keys(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
        actions++;
    }

    WebElement focused() {
        return browser.switchTo().activeElement();
    }

    void upload(Path file) {
        click("#open");
        find("#day-file").sendKeys(file.toString());
        settle();
    }

    void drop(Path... files) throws IOException {
        run("window.dropped = new DataTransfer()");
        for (Path file : files) {
            run(
                    "dropped.items.add(new File([Uint8Array.from(atob(arguments[0]), c => c.charCodeAt(0))], arguments[1]))",
                    Base64.getEncoder().encodeToString(Files.readAllBytes(file)),
                    file.getFileName().toString());
        }
        run("document.body.dispatchEvent(new DragEvent('drop', {dataTransfer: dropped, bubbles: true}))");
        settle();
    }

    /** Opens a booking's dialog and waits for its offers. */
    void openBooking(String id) {
        click("#ask-booking");
        type("#find-search", id);
        press("#find-table", id);
        await(() -> has("#offers *"));
    }

    byte[] download(String button, String name) throws IOException {
        click("#download");
        click(button);
        return downloaded(name);
    }

    byte[] downloaded(String name) throws IOException {
        Path file = downloads.resolve(name);
        await(() -> file.toFile().length() > 0);
        byte[] content = Files.readAllBytes(file);
        Files.delete(file);
        return content;
    }

    String clipboard() {
        browser.setPermission("clipboard-read", "granted");
        return (String) run("return navigator.clipboard.readText()");
    }

    /** Leaves a picture in target/screenshots, for a person to look at. */
    void keepScreenshot(String name) throws IOException {
        Files.write(Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"), screenshot());
    }

    /** How many sheets of paper of this size, in inches, the page prints on. The print is left in target/screenshots. */
    long printedPages(double width, double height) throws IOException {
        Object data = browser.executeCdpCommand("Page.printToPDF", Map.of("paperWidth", width, "paperHeight", height))
                .get("data");
        byte[] pdf = Base64.getDecoder().decode((String) data);
        Files.write(Files.createDirectories(Path.of("target/screenshots")).resolve("printed.pdf"), pdf);
        return Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }

    byte[] screenshot() {
        return browser.getScreenshotAs(OutputType.BYTES);
    }

    /** These parts of the screen, with a little margin. */
    byte[] screenshot(String parts) {
        Object clip = run("""
                const boxes = [...document.querySelectorAll(arguments[0])].map(each => each.getBoundingClientRect());
                const [x, y] = ['left', 'top'].map(side => Math.max(0, Math.min(...boxes.map(box => box[side])) - 8));
                const [right, bottom] = ['right', 'bottom'].map(side => Math.max(...boxes.map(box => box[side])) + 8);
                return {x: x + scrollX, y: y + scrollY, width: Math.min(right, innerWidth) - x, height: bottom - y, scale: 1}""", parts);
        Object data = browser.executeCdpCommand("Page.captureScreenshot", Map.of("clip", clip))
                .get("data");
        return Base64.getDecoder().decode((String) data);
    }

    Object run(String script, Object... arguments) {
        return browser.executeScript(script, arguments);
    }

    /** Script errors, missing files and breaches of the content security policy since the last call. */
    List<String> consoleErrors() {
        return browser.manage().logs().get("browser").getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*/(v1/\\S+|token) - Failed to load resource.*"))
                .toList();
    }

    @Override
    public void close() {
        browser.quit();
    }
}
