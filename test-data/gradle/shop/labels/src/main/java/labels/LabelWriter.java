package labels;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Writes a class with a bug that nobody can mend by hand. */
@SupportedAnnotationTypes("*")
public class LabelWriter extends AbstractProcessor {
  private boolean written;

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!written) {
      written = true;
      try (Writer out = processingEnv.getFiler().createSourceFile("till.Labels").openWriter()) {
        out.write(
            """
            package till;

            public class Labels {
              private final java.util.List<String> printed = new java.util.ArrayList<>();

              synchronized void print(String label) {
                printed.add(label);
              }

              public synchronized java.util.List<String> printed() {
                return printed;
              }
            }
            """);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }
}
