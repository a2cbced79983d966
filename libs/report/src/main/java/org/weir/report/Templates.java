package org.weir.report;

import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateLocator;
import io.quarkus.qute.Variant;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import org.weir.events.Json;

/** The pages' templates, which escape all that is put into them. */
final class Templates {
  private static final Engine ENGINE =
      Engine.builder()
          .addDefaults()
          .addValueResolver(new ReflectionValueResolver())
          .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
          .addLocator(name -> Optional.of(new Resource(name)))
          .removeStandaloneLines(true)
          .build();

  private Templates() {}

  static Template named(String name) {
    return ENGINE.getTemplate(name);
  }

  // In a script element only "<" can end the data early, and JSON may spell it another way.
  static RawString json(Object data) {
    return new RawString(Json.text(data).replace("<", "\\u003c"));
  }

  private record Resource(String name) implements TemplateLocator.TemplateLocation {
    @Override
    public Reader read() {
      return new StringReader(Frame.read(Templates.class, name + ".html"));
    }

    @Override
    public Optional<Variant> getVariant() {
      return Optional.of(Variant.forContentType(Variant.TEXT_HTML));
    }
  }
}
