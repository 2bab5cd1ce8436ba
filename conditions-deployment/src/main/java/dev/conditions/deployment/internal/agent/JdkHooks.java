package dev.conditions.deployment.internal.agent;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.invoke.MethodHandles;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/** Has methods of the JDK call a listener before they do anything else. */
public final class JdkHooks implements ClassFileTransformer {

    /**
     * One method, and who listens to it.
     *
     * @param signature its name and the start of its descriptor
     * @param listener gets the arguments, and may replace them; of primitive ones, only an {@code int}
     */
    public record Hook(String className, String signature, Consumer<Object[]> listener) {}

    /** The JDK's code sees only its own classes, so the listeners lie in a new one, in a package that no library uses. */
    private static final String NEIGHBOUR = "sun.net.spi.DefaultProxySelector";

    private static final String LISTENERS = Type.getDescriptor(List.class);

    private final String holder;
    private final List<Hook> hooks;
    private final Set<Hook> installed = ConcurrentHashMap.newKeySet();

    private JdkHooks(String holder, List<Hook> hooks) {
        this.holder = holder;
        this.hooks = hooks;
    }

    /** False without the agent, or if this JDK lacks one of the methods. Call it once for each {@code name}. */
    public static boolean install(String name, List<Hook> hooks) {
        Instrumentation instrumentation = CheckAgent.instrumentation();
        if (instrumentation == null) {
            return false;
        }
        var transformer = new JdkHooks("sun/net/spi/Conditions" + name, hooks);
        try {
            transformer.defineHolder(instrumentation);
            Set<Class<?>> classes = new HashSet<>();
            for (Hook hook : hooks) {
                classes.add(Class.forName(hook.className()));
            }
            instrumentation.addTransformer(transformer, true);
            instrumentation.retransformClasses(classes.toArray(Class<?>[]::new));
            return transformer.installed.containsAll(hooks);
        } catch (ReflectiveOperationException | UnmodifiableClassException changedInThisJdk) {
            return false;
        }
    }

    private void defineHolder(Instrumentation instrumentation) throws ReflectiveOperationException {
        Class<?> neighbour = Class.forName(NEIGHBOUR);
        Map<String, Set<Module>> opened =
                Map.of(neighbour.getPackageName(), Set.of(getClass().getModule()));
        instrumentation.redefineModule(neighbour.getModule(), Set.of(), Map.of(), opened, Set.of(), Map.of());
        var code = new ClassWriter(0);
        code.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, holder, null, "java/lang/Object", null);
        code.visitField(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "listeners", LISTENERS, null, null);
        MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup())
                .defineClass(code.toByteArray())
                .getField("listeners")
                .set(null, hooks.stream().map(Hook::listener).toList());
    }

    @Override
    public byte @Nullable [] transform(
            ClassLoader loader, String name, @Nullable Class<?> redefined, ProtectionDomain domain, byte[] code) {
        if (redefined == null) {
            return null;
        }
        var reader = new ClassReader(code);
        var writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        reader.accept(
                new ClassVisitor(SpringAsmInfo.ASM_VERSION, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String method, String descriptor, String generic, String[] exceptions) {
                        MethodVisitor next = super.visitMethod(access, method, descriptor, generic, exceptions);
                        Hook hook = hooks.stream()
                                .filter(each -> each.className().equals(redefined.getName())
                                        && (method + descriptor).startsWith(each.signature()))
                                .findFirst()
                                .orElse(null);
                        return hook == null
                                ? next
                                : new MethodVisitor(SpringAsmInfo.ASM_VERSION, next) {
                                    @Override
                                    public void visitCode() {
                                        super.visitCode();
                                        callListener(
                                                next,
                                                hook,
                                                Type.getArgumentTypes(descriptor),
                                                (access & Opcodes.ACC_STATIC) != 0 ? 0 : 1);
                                        installed.add(hook);
                                    }
                                };
                    }
                },
                0);
        return writer.toByteArray();
    }

    /** Writes {@code listeners.get(n).accept(new Object[] {...})}. A method without arguments passes its object. */
    private void callListener(MethodVisitor code, Hook hook, Type[] declared, int firstSlot) {
        Type[] arguments = declared.length > 0 ? declared : new Type[] {Type.getType(Object.class)};
        code.visitLdcInsn(arguments.length);
        code.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
        for (int i = 0, slot = declared.length > 0 ? firstSlot : 0;
                i < arguments.length;
                slot += arguments[i++].getSize()) {
            if (arguments[i].getSort() == Type.INT || arguments[i].getSort() >= Type.ARRAY) {
                code.visitInsn(Opcodes.DUP);
                code.visitLdcInsn(i);
                code.visitVarInsn(arguments[i].getOpcode(Opcodes.ILOAD), slot);
                if (arguments[i].getSort() == Type.INT) {
                    code.visitMethodInsn(
                            Opcodes.INVOKESTATIC, "java/lang/Integer", "valueOf", "(I)Ljava/lang/Integer;", false);
                }
                code.visitInsn(Opcodes.AASTORE);
            }
        }
        code.visitInsn(Opcodes.DUP);
        code.visitFieldInsn(Opcodes.GETSTATIC, holder, "listeners", LISTENERS);
        code.visitLdcInsn(hooks.indexOf(hook));
        code.visitMethodInsn(Opcodes.INVOKEINTERFACE, "java/util/List", "get", "(I)Ljava/lang/Object;", true);
        code.visitInsn(Opcodes.SWAP);
        code.visitMethodInsn(
                Opcodes.INVOKEINTERFACE, "java/util/function/Consumer", "accept", "(Ljava/lang/Object;)V", true);
        for (int i = 0, slot = firstSlot; i < declared.length; slot += declared[i++].getSize()) {
            boolean number = declared[i].getSort() == Type.INT;
            if (number || declared[i].getSort() == Type.OBJECT) {
                code.visitInsn(Opcodes.DUP);
                code.visitLdcInsn(i);
                code.visitInsn(Opcodes.AALOAD);
                code.visitTypeInsn(Opcodes.CHECKCAST, number ? "java/lang/Integer" : declared[i].getInternalName());
                if (number) {
                    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/Integer", "intValue", "()I", false);
                }
                code.visitVarInsn(declared[i].getOpcode(Opcodes.ISTORE), slot);
            }
        }
        code.visitInsn(Opcodes.POP);
    }
}
