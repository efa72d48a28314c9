package org.rowcol.test.browser;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.rowcol.test.support.Tools;

/** Headless Chromium. It takes a second or two to start, so keep one for a whole test class. */
public final class Browser implements AutoCloseable {
  private static final int HEIGHT = 900;
  private static final Pattern REQUEST =
      Pattern.compile("\"method\":\"Network\\.(?:requestWillBeSent|webSocketCreated)\"");
  private static final Pattern ADDRESS = Pattern.compile("\"url\":\"(?!data:)([^\"]*)\"");

  private final ChromeDriver driver;
  private String address = "";

  /** Skips the test if Chromium or its driver is not installed; in CI, fails it. */
  public Browser() {
    Tools.require("chromium", "chromedriver");
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--hide-scrollbars",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name", "").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  /** Loads a file into a window of a width, in CSS pixels. */
  public void open(Path page, int width) {
    driver.get("about:blank");
    problems();
    resize(width, HEIGHT);
    address = page.toUri().toString();
    driver.get(address);
    settle();
  }

  /**
   * Since the last call: each console error or warning, and each request for anything but the page.
   */
  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.BROWSER)) {
      problems.add("console: " + entry.getMessage());
    }
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      if (REQUEST.matcher(entry.getMessage()).find()) {
        ADDRESS
            .matcher(entry.getMessage())
            .results()
            .map(url -> url.group(1))
            .filter(url -> !url.equals(address))
            .forEach(url -> problems.add("request: " + url));
      }
    }
    return problems;
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  public List<WebElement> findAll(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** The value of a JavaScript expression, as text, once the page has been drawn. */
  public String evaluate(String expression) {
    settle();
    return String.valueOf(driver.executeScript("return String(" + expression + ")"));
  }

  /** Whether the page is wider than its window. */
  public boolean scrollsSideways() {
    return Boolean.parseBoolean(
        evaluate("document.documentElement.scrollWidth > document.documentElement.clientWidth"));
  }

  /** The mouse and the keyboard, with an element scrolled to the middle and the mouse on it. */
  public Actions pointAt(WebElement element) {
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    settle();
    return new Actions(driver).moveToElement(element);
  }

  /** Saves the whole page as a PNG, and leaves the window as tall as the page. */
  public void screenshot(Path file) throws IOException {
    resize(
        Integer.parseInt(evaluate("innerWidth")),
        Integer.parseInt(evaluate("document.documentElement.scrollHeight")));
    settle();
    Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }

  private void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  private void settle() {
    driver.executeAsyncScript(
        "requestAnimationFrame(() => requestAnimationFrame(() => arguments[0]()))");
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow();
  }
}
