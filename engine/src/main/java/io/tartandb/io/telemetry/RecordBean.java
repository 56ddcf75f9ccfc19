package io.tartandb.io.telemetry;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javax.management.Attribute;
import javax.management.AttributeList;
import javax.management.AttributeNotFoundException;
import javax.management.DynamicMBean;
import javax.management.InstanceAlreadyExistsException;
import javax.management.JMException;
import javax.management.MBeanAttributeInfo;
import javax.management.MBeanInfo;
import javax.management.MBeanOperationInfo;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.management.ReflectionException;
import javax.management.openmbean.CompositeData;
import javax.management.openmbean.CompositeDataSupport;
import javax.management.openmbean.CompositeType;
import javax.management.openmbean.OpenDataException;
import javax.management.openmbean.OpenType;
import javax.management.openmbean.SimpleType;
import org.jspecify.annotations.Nullable;

/**
 * Shows a record as an MBean, with an attribute for each component. A list of records becomes an array of composite data. Only the
 * JDK's own types cross, so a console needs none of Tartan's classes.
 */
final class RecordBean implements DynamicMBean {
    private static final String RESET = "resetStatistics";
    private static final List<SimpleType<?>> SIMPLE_TYPES =
            List.of(SimpleType.LONG, SimpleType.DOUBLE, SimpleType.BOOLEAN, SimpleType.STRING);

    private final List<RecordComponent> components;
    private final Supplier<? extends Record> state;
    private final Runnable reset;

    private RecordBean(Class<? extends Record> type, Supplier<? extends Record> state, Runnable reset) {
        this.components = List.of(type.getRecordComponents());
        this.state = state;
        this.reset = reset;
    }

    /** A name that is taken, as by a file that has since been replaced, gets a number. */
    static Runnable register(
            String name, Class<? extends Record> type, Supplier<? extends Record> state, Runnable reset) {
        MBeanServer server = ManagementFactory.getPlatformMBeanServer();
        for (int number = 1; ; number++) {
            try {
                ObjectName full = new ObjectName(
                        "io.tartandb:type=Database,name=" + ObjectName.quote(number == 1 ? name : name + " " + number));
                server.registerMBean(new RecordBean(type, state, reset), full);
                return () -> unregister(server, full);
            } catch (InstanceAlreadyExistsException ignored) {
                // The next number may be free.
            } catch (JMException e) {
                throw new TartanException(ErrorCode.UNSUPPORTED, "cannot register an MBean for " + name, e);
            }
        }
    }

    private static void unregister(MBeanServer server, ObjectName name) {
        try {
            server.unregisterMBean(name);
        } catch (JMException ignored) {
            // Someone else has done it.
        }
    }

    @Override
    public Object getAttribute(String name) throws AttributeNotFoundException {
        List<Attribute> found = getAttributes(new String[] {name}).asList();
        if (found.isEmpty()) {
            throw new AttributeNotFoundException(name);
        }
        return found.get(0).getValue();
    }

    @Override
    public AttributeList getAttributes(String[] names) {
        Record now = state.get();
        AttributeList attributes = new AttributeList();
        for (String name : names) {
            for (RecordComponent component : components) {
                if (nameOf(component).equals(name)) {
                    attributes.add(new Attribute(name, valueOf(component, now)));
                }
            }
        }
        return attributes;
    }

    private static String nameOf(RecordComponent component) {
        return Ascii.upper(component.getName().substring(0, 1))
                + component.getName().substring(1);
    }

    private static Class<?> typeOf(RecordComponent component) {
        return component.getType() == List.class
                ? CompositeData[].class
                : MethodType.methodType(component.getType()).wrap().returnType();
    }

    private static @Nullable Object valueOf(RecordComponent component, Object owner) {
        try {
            Object value = component.getAccessor().invoke(owner);
            return value instanceof List<?> rows
                    ? rows.stream().map(RecordBean::toComposite).toArray(CompositeData[]::new)
                    : value;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static CompositeData toComposite(Object row) {
        RecordComponent[] items = row.getClass().getRecordComponents();
        String[] names = Arrays.stream(items).map(RecordComponent::getName).toArray(String[]::new);
        OpenType<?>[] types = Arrays.stream(items).map(RecordBean::openTypeOf).toArray(OpenType<?>[]::new);
        String title = row.getClass().getSimpleName();
        try {
            return new CompositeDataSupport(
                    new CompositeType(title, title, names, names, types),
                    names,
                    Arrays.stream(items).map(item -> valueOf(item, row)).toArray());
        } catch (OpenDataException e) {
            throw new IllegalStateException(e);
        }
    }

    private static OpenType<?> openTypeOf(RecordComponent item) {
        return SIMPLE_TYPES.stream()
                .filter(simple -> simple.getClassName().equals(typeOf(item).getName()))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void setAttribute(Attribute attribute) throws AttributeNotFoundException {
        throw new AttributeNotFoundException(attribute.getName() + " cannot be set");
    }

    @Override
    public AttributeList setAttributes(AttributeList attributes) {
        return new AttributeList();
    }

    @Override
    public @Nullable Object invoke(String action, Object[] parameters, String[] signature) throws ReflectionException {
        if (!action.equals(RESET)) {
            throw new ReflectionException(new NoSuchMethodException(action));
        }
        reset.run();
        return null;
    }

    @Override
    public MBeanInfo getMBeanInfo() {
        MBeanAttributeInfo[] attributes = components.stream()
                .map(each ->
                        new MBeanAttributeInfo(nameOf(each), typeOf(each).getName(), nameOf(each), true, false, false))
                .toArray(MBeanAttributeInfo[]::new);
        MBeanOperationInfo[] operations = {
            new MBeanOperationInfo(RESET, "Counts from zero again", null, "void", MBeanOperationInfo.ACTION)
        };
        return new MBeanInfo(getClass().getName(), "A Tartan database", attributes, null, operations, null);
    }
}
