package kz.esep.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kz.esep.core.support.DatabaseUrl;

/**
 * Takes URLs with a password out of the arguments before they are parsed. Only the code that opens a database gets one
 * back, so no message can quote it, wherever it was typed.
 */
final class Passwords {
    private final Map<String, String> urls = new HashMap<>();

    /** Returns the argument, with stars for all of such a URL but its scheme. */
    String hide(String argument) {
        if (!argument.contains("@") && !argument.contains("=")) {
            return argument;
        }
        Matcher url = Pattern.compile(
                        "(?is)(?<option>-[\\w-]*=)?+(?<url>(?<scheme>['\"]?[\\w+:-]{2,}:/+|postgres\\w*//|)(.*:.*@|.*password\\s*=).*)")
                .matcher(argument);
        if (!url.matches() || (url.group("scheme").isEmpty() && !DatabaseUrl.isMeant(url.group("url")))) {
            return argument;
        }
        // The archive and the ledger may each have one.
        String hidden = url.group("scheme") + "***" + "*".repeat(urls.size());
        urls.put(hidden, url.group("url"));
        return argument.substring(0, url.start("url")) + hidden;
    }

    /** Returns the URL that was hidden as this text, or else the text. */
    String reveal(String text) {
        return urls.getOrDefault(text, text);
    }
}
