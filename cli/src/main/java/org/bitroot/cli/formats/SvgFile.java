package org.bitroot.cli.formats;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.cli.output.Choices;
import org.bitroot.cli.output.Excerpt;
import org.bitroot.cli.output.Failure;
import org.bitroot.curves.paths.BezierPath;
import org.bitroot.curves.paths.FillRule;
import org.bitroot.isolate.SyntaxException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the {@code path} elements that an SVG document draws, in its user coordinates. Whatever
 * else it draws gets a note. Nothing outside the text is ever read.
 */
public final class SvgFile extends DefaultHandler {
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final Set<String> GROUPS = Set.of("g", "a", "switch");

  /** Stands for the name of a switch that has made its choice. */
  private static final String SWITCHED = "switched";

  /** These draw nothing by themselves. */
  private static final Set<String> SILENT =
      Set.of(
          "defs title desc metadata symbol clipPath mask marker pattern filter linearGradient radialGradient view font"
              .split(" ", -1));

  /** Properties that change what is drawn, in a way that is not followed. */
  private static final List<String> IGNORED =
      List.of(
          "clip-path",
          "mask",
          "filter",
          "marker",
          "marker-start",
          "marker-mid",
          "marker-end",
          "transform-origin",
          "transform-box",
          "translate",
          "rotate",
          "scale",
          "systemLanguage");

  /** What an element inherits. */
  private record Context(
      SvgTransform map, FillRule rule, String fill, String stroke, boolean visible) {}

  private final Deque<Context> open = new ArrayDeque<>();
  private final Deque<String> names = new ArrayDeque<>();
  private final List<BezierPath> paths = new ArrayList<>();
  private final Map<String, Integer> leftOut = new LinkedHashMap<>();
  private final Consumer<String> notes;

  /** How many of the open elements are being passed over. */
  private int skipped;

  private @Nullable Locator place;

  private SvgFile(FillRule rule, Consumer<String> notes) {
    this.notes = notes;
    open.push(new Context(SvgTransform.IDENTITY, rule, "black", "none", true));
  }

  /** Returns the paths in the order of the document, with this fill rule where that names none. */
  public static List<BezierPath> read(String text, FillRule rule, Consumer<String> notes) {
    SvgFile file = new SvgFile(rule, notes);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.newSAXParser().parse(new InputSource(new StringReader(text)), file);
    } catch (SAXParseException e) {
      throw Failure.at(
          new Excerpt(text, Math.max(1, e.getLineNumber()), Math.max(1, e.getColumnNumber())),
          "bad SVG: " + e.getMessage());
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new Failure("cannot read the SVG: " + e.getMessage());
    }
    if (!file.leftOut.isEmpty()) {
      notes.accept(
          "left out of the SVG: "
              + file.leftOut.entrySet().stream()
                  .map(e -> e.getValue() + " " + e.getKey())
                  .collect(Collectors.joining(", ")));
    }
    if (file.paths.isEmpty()) {
      throw new Failure("the SVG draws no path element");
    }
    return file.paths;
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    place = locator;
  }

  @Override
  public void skippedEntity(String name) {
    notes.accept("the external entity '" + name + "' is not read");
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (target.equals("xml-stylesheet")) {
      noteStyleSheet();
    }
  }

  private void noteStyleSheet() {
    notes.accept("the SVG's style sheet is not read, only the attributes of its elements");
  }

  @Override
  public void startElement(String space, String name, String written, Attributes attributes) {
    Limits.checkpoint();
    boolean root = open.size() == 1 && skipped == 0;
    boolean foreign = !space.isEmpty() && !space.equals(SVG);
    if (root && (foreign || !name.equals("svg"))) {
      throw new Failure("the file is no SVG: its first element is <" + written + ">");
    }
    if (name.equals("style") && !foreign) {
      noteStyleSheet();
    }
    Map<String, String> properties = skipped > 0 ? Map.of() : properties(attributes);
    // A path draws no children, and a switch only the first that needs no extension.
    String parent = names.isEmpty() ? "" : names.element();
    boolean passed =
        parent.equals("path")
            || parent.equals(SWITCHED)
            || properties.containsKey("requiredExtensions");
    if (skipped > 0 || foreign || passed || SILENT.contains(name) || name.equals("style")) {
      skipped++;
      return;
    }
    if (parent.equals("switch")) {
      names.pop();
      names.push(SWITCHED);
    }
    boolean hidden =
        properties.getOrDefault("display", "").equals("none")
            || properties.getOrDefault("opacity", "1").matches("0*\\.?0+%?");
    if (hidden || !(root || GROUPS.contains(name) || name.equals("path"))) {
      leaveOut((hidden ? "hidden <" : "<") + name + ">");
      skipped++;
    } else {
      names.push(name);
      enter(name, properties);
    }
  }

  private void enter(String name, Map<String, String> properties) {
    String where =
        "in the <" + name + "> on line " + (place == null ? 1 : place.getLineNumber()) + ": ";
    try {
      open.push(inherit(open.element(), properties));
      if (name.equals("path")) {
        add(
            BezierPath.parse(properties.getOrDefault("d", "").replaceFirst("^none$", "")),
            open.element());
      }
    } catch (SyntaxException e) {
      throw Failure.at(new Excerpt(e.text(), e.line(), e.column()), where + e.reason());
    } catch (UndecidedException e) {
      throw e;
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new Failure(where + e.getMessage());
    }
  }

  /** A declaration in {@code style} beats the attribute of its name. */
  private static Map<String, String> properties(Attributes attributes) {
    Map<String, String> properties = new HashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      properties.put(attributes.getQName(i), attributes.getValue(i).strip());
    }
    Map<String, String> important = new HashMap<>();
    for (String declaration :
        properties.getOrDefault("style", "").replaceAll("/\\*.*?\\*/", "").split(";", -1)) {
      String[] parts = declaration.split(":", 2);
      if (parts.length == 2) {
        String value = parts[1].replaceFirst("(?i)!\\s*important", "");
        (value.equals(parts[1]) ? properties : important)
            .put(parts[0].strip().toLowerCase(Locale.ROOT), value.strip());
      }
    }
    properties.putAll(important);
    properties.replaceAll(
        (key, value) ->
            key.equals("d") || key.equals("transform") ? value : value.toLowerCase(Locale.ROOT));

    properties.values().removeIf("inherit"::equals);
    return properties;
  }

  private Context inherit(Context outer, Map<String, String> own) {
    for (String property : IGNORED) {
      if (!own.getOrDefault(property, "none").equals("none")) {
        notes.accept("the SVG's " + property + " is not applied");
      }
    }
    return new Context(
        outer.map.after(own.getOrDefault("transform", "")),
        own.containsKey("fill-rule")
            ? Choices.parse(FillRule.values(), "fill rule", own.get("fill-rule"))
            : outer.rule,
        own.getOrDefault("fill", outer.fill),
        own.getOrDefault("stroke", outer.stroke),
        own.containsKey("visibility")
            ? !own.get("visibility").matches("hidden|collapse")
            : outer.visible);
  }

  private void add(BezierPath path, Context context) {
    if (!context.visible || path.segmentCount() == 0) {
      leaveOut(context.visible ? "empty <path>" : "hidden <path>");
      return;
    }
    if (context.fill.equals("none")) {
      notes.accept("a <path> with no fill is taken like any other");
    }
    if (!context.stroke.equals("none")) {
      notes.accept("the width of the SVG's strokes is no part of its paths");
    }
    context
        .map
        .applyTo(path.withFillRule(context.rule))
        .ifPresentOrElse(paths::add, () -> leaveOut("<path> flattened by its transform"));
  }

  private void leaveOut(String what) {
    leftOut.merge(what, 1, Integer::sum);
  }

  @Override
  public void endElement(String space, String name, String written) {
    if (skipped > 0) {
      skipped--;
    } else {
      open.pop();
      names.pop();
    }
  }
}
