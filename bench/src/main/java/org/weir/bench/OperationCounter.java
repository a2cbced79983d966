package org.weir.bench;

import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Counts the arithmetic on doubles that a fit really does, by running it on copies of Weir's and
 * Apache Commons' classes with a call before each operation. For one thread.
 */
public final class OperationCounter extends ClassLoader {
  private static long plain;
  private static long divisions;
  private static long roots;

  /**
   * The operations of one fit.
   *
   * @param plain additions, subtractions and multiplications; exp and log are made of these
   */
  record Counts(long plain, long divisions, long roots) {}

  private OperationCounter() {
    super(OperationCounter.class.getClassLoader());
  }

  /** Counts the second of two fits, so that tables made on first use are left out. */
  static Counts ofFit(String folder) throws ReflectiveOperationException {
    Runnable fit =
        (Runnable)
            new OperationCounter()
                .loadClass(OneFit.class.getName())
                .getConstructor(String.class)
                .newInstance(folder);
    fit.run();
    plain = 0;
    divisions = 0;
    roots = 0;
    fit.run();
    return new Counts(plain, divisions, roots);
  }

  public static void plain() {
    plain++;
  }

  public static void division() {
    divisions++;
  }

  public static void root() {
    roots++;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    boolean counted =
        name.matches("org\\.(weir|apache\\.commons\\.(math3|rng))\\..*")
            && !name.equals(OperationCounter.class.getName());
    if (!counted) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : copy(name);
  }

  private Class<?> copy(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(in)
          .accept(
              new ClassVisitor(Opcodes.ASM9, writer) {
                @Override
                public MethodVisitor visitMethod(
                    int access, String method, String type, String signature, String[] thrown) {
                  return new Counting(super.visitMethod(access, method, type, signature, thrown));
                }
              },
              0);
      byte[] bytes = writer.toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static final class Counting extends MethodVisitor {
    Counting(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitInsn(int opcode) {
      switch (opcode) {
        case Opcodes.DADD, Opcodes.DSUB, Opcodes.DMUL -> count("plain");
        case Opcodes.DDIV -> count("division");
        default -> {}
      }
      super.visitInsn(opcode);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean onInterface) {
      if (owner.equals("java/lang/Math") && name.equals("sqrt")) {
        count("root");
      }
      super.visitMethodInsn(opcode, owner, name, type, onInterface);
    }

    private void count(String kind) {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, Type.getInternalName(OperationCounter.class), kind, "()V", false);
    }
  }
}
