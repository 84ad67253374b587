package dev.spindrift.scene;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Suggests what a misspelt word was meant to be. */
final class Spelling {
    private Spelling() {}

    /** A remedy: the nearest choice if one is near, else all of them. */
    static String suggest(String word, Collection<String> choices) {
        return choices.stream()
                .filter(choice -> distance(word, choice) <= Math.max(1, (choice.length() + 1) / 3))
                .min(Comparator.comparingInt(choice -> distance(word, choice)))
                .map(choice -> "did you mean \"" + choice + "\"?")
                .orElseGet(() -> "use " + alternatives(choices));
    }

    static String alternatives(Collection<String> choices) {
        List<String> quoted = choices.stream().map(choice -> '"' + choice + '"').toList();
        int last = quoted.size() - 1;
        return last == 0 ? quoted.get(0) : String.join(", ", quoted.subList(0, last)) + " or " + quoted.get(last);
    }

    /** Edit distance without regard to case, counting a swap of neighbours as one edit. */
    private static int distance(String first, String second) {
        char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
        char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
        int[][] edits = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length][b.length];
    }
}
