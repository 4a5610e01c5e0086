package kz.esep.cli;

/** The forms in which results are printed. */
enum Output {
    TEXT,
    JSON
}
