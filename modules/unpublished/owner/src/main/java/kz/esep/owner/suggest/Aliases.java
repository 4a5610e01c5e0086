package kz.esep.owner.suggest;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Other spellings of names and codes. A declaration may get them from several places, and must get one annotation. */
final class Aliases {
    private final IdentityHashMap<Tag, SortedSet<String>> byDeclaration = new IdentityHashMap<>();

    void add(Tag declaration, Collection<String> names) {
        if (!names.isEmpty()) {
            byDeclaration.computeIfAbsent(declaration, tag -> new TreeSet<>()).addAll(names);
        }
    }

    void finish() {
        byDeclaration.forEach((declaration, names) -> annotate(
                declaration,
                names.stream().map(name -> "<e:alias name=\"" + name + "\"/>").toList()));
    }

    private static void annotate(Tag declaration, List<String> lines) {
        XsdText file = declaration.file();
        List<String> appinfo = XsdText.wrap("<xs:appinfo>", lines, "</xs:appinfo>");
        Optional<Tag> annotation = declaration.child("annotation");
        if (annotation.isEmpty()) {
            file.insert(declaration, Optional.empty(), XsdText.wrap("<xs:annotation>", appinfo, "</xs:annotation>"));
        } else {
            annotation
                    .get()
                    .child("appinfo")
                    .ifPresentOrElse(
                            holder -> file.insert(holder, Optional.empty(), lines),
                            () -> file.append(annotation.get(), appinfo));
        }
    }
}
