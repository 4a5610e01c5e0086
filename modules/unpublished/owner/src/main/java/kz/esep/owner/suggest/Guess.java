package kz.esep.owner.suggest;

import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.model.Language;
import kz.esep.core.model.Text;

/** What samples cannot tell. Each becomes an assumption, in which %s is a name. */
enum Guess {
    OPTIONAL(
            "This schema was made from samples, and knows only what they had. Everything in it is taken to be optional.",
            "Схема составлена по образцам и знает только то, что в них было. Всё в ней принято необязательным.",
            "Схема үлгілер бойынша жасалған және тек оларда болғанды біледі. Ондағының бәрі міндетті емес деп алынды."),
    TEXT(
            "The fields of this type are taken for texts, which keeps any value as it is written. Its length is a guess.",
            "Поля этого типа приняты за текст: так любое значение сохраняется как записано. Длина предположительна.",
            "Осы типтегі өрістер мәтін деп алынды, сонда кез келген мән жазылғанындай сақталады. Ұзындығы болжалды."),
    COMMON_TYPE(
            "It is taken to be of the type %s, as in our other reports. The values of the samples fit that.",
            "Принят тип %s, как в других наших отчётах. Значения образцов ему соответствуют.",
            "Басқа есептеріміздегідей %s типі алынды. Үлгілердегі мәндер оған сай келеді."),
    ONE_VALUE(
            "Its values that never repeated in the samples are taken to stand at most once.",
            "Его значения, которые в образцах не повторялись, приняты за одиночные.",
            "Үлгілерде қайталанбаған мәндері бір-ақ рет кездеседі деп алынды."),
    REPEATS(
            "It never repeated in the samples, and is taken to repeat. If it cannot, remove maxOccurs and its traits.",
            "В образцах блок не повторялся, но принят повторяющимся. Если это не так, уберите maxOccurs и его traits.",
            "Үлгілерде блок қайталанбаған, бірақ қайталанады деп алынды. Олай болмаса, maxOccurs пен traits алып тастаңыз."),
    HEADER(
            "It stands beside the body, and is taken for a header that never repeats.",
            "Блок стоит рядом с телом документа и принят за неповторяющийся заголовок.",
            "Блок құжаттың негізгі бөлігінің қасында тұр және қайталанбайтын тақырып деп алынды."),
    MAIN_TABLE(
            "It ends the fullest branch of the samples, and is taken for the main table.",
            "Блок завершает самую наполненную ветвь образцов и принят за основную таблицу.",
            "Блок үлгілердің ең толық тармағын аяқтайды және негізгі кесте деп алынды."),
    ANY_ORDER(
            "Its elements came in several orders, and are taken to have none.",
            "Его элементы встречались в разном порядке, поэтому порядок принят произвольным.",
            "Оның элементтері әртүрлі ретпен кездесті, сондықтан реті еркін деп алынды.");

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
    private final Text words;

    Guess(String en, String ru, String kk) {
        this.words = new Text(en, ru, kk);
    }

    List<String> assumption(String id, String name) {
        return XsdEdits.wrap(
                "<e:assumption id=\"" + id + "\">",
                Stream.of(Language.values())
                        .map(language -> "<e:message xml:lang=\"" + language.tag() + "\">"
                                + words.in(language).replace("%s", name) + "</e:message>")
                        .toList(),
                "</e:assumption>");
    }
}
