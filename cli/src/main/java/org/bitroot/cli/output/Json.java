package org.bitroot.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Writes the members of a JSON object, in order. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonGenerator generator;

  private final DoubleConsumer progress;

  private Json(JsonGenerator generator, DoubleConsumer progress) {
    this.progress = progress;
    this.generator = generator;
  }

  /** Returns, as one line, the object whose members the given code writes. */
  public static String line(Consumer<Json> members) {
    return line(fraction -> {}, members);
  }

  /** The same, and tells how far it has come through each outer array of objects. */
  public static String line(DoubleConsumer progress, Consumer<Json> members) {
    StringWriter text = new StringWriter();
    write(() -> writeTo(text, progress, members));
    return text.toString();
  }

  /** Writes the same as it goes. */
  public static void writeTo(Writer out, DoubleConsumer progress, Consumer<Json> members)
      throws IOException {
    try (JsonGenerator generator =
        FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      new Json(generator, progress).writeObject(members);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  public void put(String name, String value) {
    write(() -> generator.writeStringField(name, value));
  }

  public void put(String name, long value) {
    write(() -> generator.writeNumberField(name, value));
  }

  public void put(String name, BigDecimal value) {
    write(() -> generator.writeNumberField(name, value));
  }

  public void put(String name, boolean value) {
    write(() -> generator.writeBooleanField(name, value));
  }

  public void putNull(String name) {
    write(() -> generator.writeNullField(name));
  }

  public void putObject(String name, Consumer<Json> members) {
    write(
        () -> {
          generator.writeFieldName(name);
          writeObject(members);
        });
  }

  /** Writes an array with one object for each item, whose members {@code members} writes. */
  public <T> void putObjects(String name, List<T> items, Consumer<T> members) {
    write(
        () -> {
          generator.writeArrayFieldStart(name);
          boolean outer = generator.getOutputContext().getNestingDepth() == 2;
          int done = 0;
          for (T item : items) {
            if (outer) {
              progress.accept((double) done++ / items.size());
            }
            writeObject(unused -> members.accept(item));
          }
          generator.writeEndArray();
        });
  }

  public void putStrings(String name, Iterable<String> items) {
    write(
        () -> {
          generator.writeArrayFieldStart(name);
          for (String item : items) {
            generator.writeString(item);
          }
          generator.writeEndArray();
        });
  }

  public void putNumbers(String name, List<Integer> items) {
    write(
        () -> {
          generator.writeFieldName(name);
          generator.writeArray(Ints.toArray(items), 0, items.size());
        });
  }

  public void putBooleans(String name, List<Boolean> items) {
    write(
        () -> {
          generator.writeArrayFieldStart(name);
          for (boolean item : items) {
            generator.writeBoolean(item);
          }
          generator.writeEndArray();
        });
  }

  private void writeObject(Consumer<Json> members) throws IOException {
    generator.writeStartObject();
    members.accept(this);
    generator.writeEndObject();
  }

  private static void write(Writing step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Writing {
    void run() throws IOException;
  }
}
