package io.tartandb.jit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has the JIT compile a method once, rather than copy it into each of its callers.
 *
 * <p>Left alone, HotSpot inlines a hot method with all that it calls, down to the JDK's file channels, and does so again for each
 * caller up the stack. One such compilation can take half a second, while the rest of the engine waits in the queue and runs at a
 * third of its speed. So this marks the entries to a layer, and slow paths that branch off quick ones. It does not suit a method
 * that takes only a few nanoseconds in a loop.
 *
 * <p>A library has no way to ask for this, but HotSpot inlines no method above a certain size. The build's {@code PadMethods}
 * therefore makes each of these that long, with code that is never reached. Classes that miss that step only warm up more slowly.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface NotInlined {}
