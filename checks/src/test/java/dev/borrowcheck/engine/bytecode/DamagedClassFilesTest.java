package dev.borrowcheck.engine.bytecode;

import static com.google.common.truth.Truth.assertThat;

import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Class files that no compiler of today writes. */
class DamagedClassFilesTest {
  private static final int MUTANTS = 300;

  @TempDir Path folder;

  /** The file is swapped once javac has read it, since javac refuses most of these. */
  @Test
  void randomDamageNeverCrashesTheAnalysis() throws IOException {
    int lowered = 0;
    int unknown = 0;
    Random random = new Random(1);
    for (String name : List.of("Statements", "Closures", "Nesting")) {
      String text = Files.readString(Path.of("../test-data/class-files", name + ".java"));
      Compilation.compile(folder, List.of("-g", "--release", "8"), Compilation.source(name, text));
      Path file = folder.resolve(name + ".class");
      byte[] intact = Files.readAllBytes(file);
      try (Compilation client = Compilation.against(folder)) {
        List<Outline> outlines = client.classFiles.outlines(client.type(name));
        for (int i = 0; i < MUTANTS / 3; i++) {
          Files.write(file, damage(intact, random));
          client.forgetCode();
          client.classFiles.outlines(client.type(name));
          for (Outline outline : outlines) {
            if (outline.routine().owner.name.contentEquals(name)
                && !Routines.isLambda(outline.routine())) {
              boolean known = client.summaries.flow(outline.routine()) != null;
              lowered += known ? 1 : 0;
              unknown += known ? 0 : 1;
            }
          }
        }
        assertThat(client.diagnostics.getDiagnostics()).isEmpty();
      }
    }
    assertThat(lowered).isGreaterThan(MUTANTS);
    assertThat(unknown).isGreaterThan(MUTANTS);
  }

  private static byte[] damage(byte[] intact, Random random) {
    if (random.nextInt(10) == 0) {
      return Arrays.copyOf(intact, random.nextInt(intact.length));
    }
    byte[] damaged = intact.clone();
    for (int i = random.nextInt(4); i >= 0; i--) {
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
    }
    return damaged;
  }

  @Test
  void aMethodWithASubroutineIsUnknownAndItsNeighbourIsNot() throws IOException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V1_4, Opcodes.ACC_PUBLIC, "Old", null, "java/lang/Object", null);
    for (String name : List.of("plain", "withFinally")) {
      MethodVisitor method = writer.visitMethod(0, name, "()Ljava/lang/Object;", null, null);
      org.objectweb.asm.Label subroutine = new org.objectweb.asm.Label();
      if (name.equals("withFinally")) {
        method.visitJumpInsn(Opcodes.JSR, subroutine);
      }
      method.visitVarInsn(Opcodes.ALOAD, 0);
      method.visitInsn(Opcodes.ARETURN);
      method.visitLabel(subroutine);
      method.visitVarInsn(Opcodes.ASTORE, 1);
      method.visitVarInsn(Opcodes.RET, 1);
      method.visitMaxs(0, 0);
    }
    Files.write(folder.resolve("Old.class"), writer.toByteArray());
    try (Compilation client = Compilation.against(folder)) {
      assertThat(client.summary("Old", "plain")).containsExactly("returns this");
      assertThat(client.summary("Old", "withFinally")).containsExactly("unknown");
    }
  }
}
