package dev.npi.systems;

import static dev.npi.systems.Place.quoted;

import dev.npi.systems.Tokens.Kind;
import dev.npi.systems.Tokens.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads version 1 of the text of a structure. That text is stored by users, so whatever is read here must keep its
 * meaning for good.
 *
 * <pre>
 * line    = [name "="] block
 * block   = term {"and" term} | term {"or" term}
 * term    = name | "(" block ")" | count "of" count name | count "of" [count] "(" block {"," block} ")"
 *         | "network" "(" path {"," path} ")"
 * path    = point ("--" | "->") point {("--" | "->") point}
 * point   = "in" | "out" | name
 * </pre>
 */
final class BlockDiagramParser {
    private static final int LONGEST_COUNT = 9;

    private final Tokens tokens;
    private final Definitions definitions = new Definitions("block");
    private int entries;
    private int depth;

    private BlockDiagramParser(Tokens tokens) {
        this.tokens = tokens;
    }

    static Block parse(String text, String source) {
        return new BlockDiagramParser(new Tokens(text, source)).lines();
    }

    private Block lines() {
        while (tokens.peek().kind() != Kind.END) {
            if (!tokens.skip(";")) {
                line();
            }
        }
        if (entries == 0) {
            throw tokens.peek().place().refusal("The structure is empty. Write one such as: pump1 or pump2");
        }
        return definitions.system();
    }

    private void line() {
        Token first = tokens.next();
        if (first.isName() && tokens.skip("=")) {
            definitions.define(first.text(), block(tokens.next()), first.place());
        } else {
            definitions.addUnnamed(block(first), first.place());
        }
        Token after = tokens.peek();
        if (!after.startsLine() && !after.is(";") && after.kind() != Kind.END) {
            throw unexpected(after, "and, or, or the end of the line");
        }
    }

    private Block block(Token first) {
        Limits.checkNesting(depth++, first.place());
        List<Block> parts = new ArrayList<>(List.of(term(first)));
        boolean series = tokens.peek().is("and");
        while (tokens.skip(series ? "and" : "or")) {
            parts.add(term(tokens.next()));
        }
        if (tokens.peek().is(series ? "or" : "and")) {
            throw tokens.peek()
                    .place()
                    .refusal("\"and\" stands beside \"or\". Say which comes first with parentheses:"
                            + " (a and b) or c, or else a and (b or c).");
        }
        depth--;
        return parts.size() == 1 ? parts.get(0) : Block.gate(series ? parts.size() : 1, parts, first.place());
    }

    private Block term(Token first) {
        count(1, first);
        if (first.kind() == Kind.DIGITS && tokens.skip("of")) {
            return vote(first);
        }
        if (first.isName()) {
            return Block.name(first.text(), first.place());
        }
        if (first.is("network")) {
            return network(first);
        }
        if (!first.is("(")) {
            throw unexpected(first, "a name, a parenthesis, a vote such as 2 of 3 fan, or a network");
        }
        Block inner = block(tokens.next());
        close(first, "and, or");
        return inner;
    }

    private Block vote(Token needed) {
        Token next = tokens.next();
        Token total = next;
        if (total.kind() == Kind.DIGITS) {
            next = tokens.next();
            if (next.isName() && !next.startsLine()) {
                List<Block> copies = Block.copies(number(total), next.text(), next.place());
                count(copies.size(), total);
                return Block.gate(number(needed), copies, needed.place());
            }
        }
        if (!next.is("(")) {
            throw unexpected(next, "a vote such as 2 of 3 fan, on one line, or 2 of (a, b, c)");
        }
        List<Block> parts = new ArrayList<>();
        do {
            parts.add(block(tokens.next()));
        } while (tokens.skip(","));
        close(next, "and, or, a comma");
        if (total.kind() == Kind.DIGITS && number(total) != parts.size()) {
            throw total.place().refusal("This says " + total.text() + ", but the list has " + parts.size() + ".");
        }
        return Block.gate(number(needed), parts, needed.place());
    }

    private Block network(Token keyword) {
        Token open = tokens.next();
        if (!open.is("(")) {
            throw unexpected(open, "a parenthesis, as in network(in -- a -- out)");
        }
        var wiring = new Wiring();
        do {
            int from = point(wiring);
            do {
                Token link = tokens.next();
                if (!link.is("--") && !link.is("->")) {
                    throw unexpected(link, "-- or ->");
                }
                int to = point(wiring);
                wiring.join(from, to, link.is("--"), link.place());
                from = to;
            } while (tokens.peek().is("--") || tokens.peek().is("->"));
        } while (tokens.skip(","));
        close(open, "--, ->, a comma");
        return wiring.toBlock(keyword.place());
    }

    private int point(Wiring wiring) {
        Token point = tokens.next();
        count(1, point);
        if (point.isName()) {
            return wiring.point(Block.name(point.text(), point.place()));
        }
        if (!point.is("in") && !point.is("out")) {
            throw unexpected(point, "in, out, or the name of a component or a block");
        }
        return point.is("in") ? Link.IN : Link.OUT;
    }

    private void close(Token open, String others) {
        if (tokens.peek().kind() == Kind.END) {
            throw open.place().refusal("This parenthesis is never closed.");
        }
        if (!tokens.skip(")")) {
            throw unexpected(tokens.peek(), others + " or a closing parenthesis");
        }
    }

    private void count(int more, Token token) {
        entries += more;
        Limits.checkEntries(entries, token.place());
    }

    private static int number(Token digits) {
        if (digits.text().length() > LONGEST_COUNT) {
            throw digits.place().refusal(quoted(digits.text()) + " is more than a structure can have.");
        }
        return Integer.parseInt(digits.text());
    }

    private static IllegalArgumentException unexpected(Token token, String expected) {
        if (token.is("not") || token.is("xor")) {
            return token.place()
                    .refusal(token.described() + " cannot be used, as a working component must never harm the system."
                            + " Use and, or and of.");
        }
        boolean word = token.isName()
                || (!token.text().isEmpty() && Character.isLetter(token.text().charAt(0)));
        return token.place()
                .refusal("Expected " + expected + ", but found " + token.described() + "."
                        + (word ? " A name that has spaces or is a keyword needs double quotes." : ""));
    }
}
