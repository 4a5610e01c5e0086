package kz.esep.owner.suggest;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import kz.esep.generator.schema.Source;

/** Other spellings of names and codes. A declaration may get them from several places, and must get one annotation. */
final class NewAliases {
    private final IdentityHashMap<Source, SortedSet<String>> byDeclaration = new IdentityHashMap<>();

    void add(Source declaration, Collection<String> names) {
        if (!names.isEmpty()) {
            byDeclaration.computeIfAbsent(declaration, tag -> new TreeSet<>()).addAll(names);
        }
    }

    void finish(XsdEdits edits) {
        byDeclaration.forEach((declaration, names) -> annotate(
                edits,
                declaration,
                names.stream().map(name -> "<e:alias name=\"" + name + "\"/>").toList()));
    }

    private static void annotate(XsdEdits edits, Source declaration, List<String> lines) {

        List<String> appinfo = XsdEdits.wrap("<xs:appinfo>", lines, "</xs:appinfo>");
        Optional<Source> annotation = declaration.child("annotation");
        if (annotation.isEmpty()) {
            edits.insert(declaration, Optional.empty(), XsdEdits.wrap("<xs:annotation>", appinfo, "</xs:annotation>"));
        } else {
            annotation
                    .get()
                    .child("appinfo")
                    .ifPresentOrElse(
                            holder -> edits.insert(holder, Optional.empty(), lines),
                            () -> edits.append(annotation.get(), appinfo));
        }
    }
}
