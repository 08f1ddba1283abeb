package dev.npi.io;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.AdviceStyle;
import dev.npi.io.internal.Cure;
import java.util.List;

/**
 * One option of the {@code npi} command as data, for a program that shows or spells options in its own way.
 *
 * @param name the option without its hyphens, such as "censored-time"
 * @param values its values. A flag has none, and neither has an option that is only mentioned. For "where" and
 *     "endpoint", the first is the one before the equals sign
 * @param argument the values as the one word that follows the option, without the quotes of any shell
 */
public record Setting(String name, List<String> values, String argument) {
    /** Copies the values. */
    public Setting {
        values = List.copyOf(values);
    }

    static List<Setting> of(Cure cure) {
        return cure.choices().stream()
                .map(choice ->
                        new Setting(Words.constant(choice.setting()), choice.values(), AdviceStyle.argument(choice)))
                .toList();
    }
}
