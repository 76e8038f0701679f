const [EARLY, LATER, MIDDAY] = ["MWF 09:00-09:50", "MWF 10:00-10:50", "TR 11:00-12:15"];

/**
 * Whole sections over two terms, with times. A first choice scores 4 and a second 2. In the one best plan, of metric 22,
 * Orla has all of GEO 110, Pia has GEO 210 and GEO 330, and Ravi has GEO 220.
 */
export const GEOLOGY = {
  Courses: [
    ["Course code", "Title", "Type", "Term", "Section", "Meets"],
    ["GEO 110", "Physical Geology", "Required", "Fall", "A", EARLY],
    ["GEO 110", "Physical Geology", "Required", "Fall", "B", MIDDAY],
    ["GEO 110", "Physical Geology", "Required", "Spring", "A", EARLY],
    ["GEO 210", "Minerals", "Required", "Fall", "A", EARLY],
    ["GEO 220", "Fossils", "Required", "Spring", "A", MIDDAY],
    ["GEO 330", "Volcanoes", "Elective", "Spring", "A", LATER],
  ],
  Instructors: [
    ["Name", "Max load", "Min load", "Unavailable"],
    ["Orla Venn", "2+1", "", ""],
    ["Pia Lund", "1+1", 1, ""],
    ["Ravi Menon", "1+1", "", "before 10"],
    ["Sam Oduya", 0, "", ""],
  ],
  Preferences: [
    ["Name", "Choice 1", "Choice 2"],
    ["Orla Venn", "GEO 110", "GEO 210"],
    ["Pia Lund", "GEO 210", "GEO 330"],
    ["Ravi Menon", "GEO 220", "GEO 110"],
  ],
};

/** With Pia on leave, nobody is free for one of the two classes at nine in the Fall. */
export const SHORT_OF_STAFF = {
  ...GEOLOGY,
  Instructors: GEOLOGY.Instructors.map((row) => (row[0] === "Pia Lund" ? ["Pia Lund", 0, "", ""] : row)),
};

/** With room to spare, so that somebody can go on leave. */
export const ROOMY = {
  Courses: [
    ...GEOLOGY.Courses,
    ["GEO 320", "Rivers", "Elective", "Fall", "A", LATER],
    ["GEO 340", "Glaciers", "Elective", "Spring", "A", MIDDAY],
  ],
  Instructors: [
    ["Name", "Max load"],
    ["Orla Venn", 3],
    ["Pia Lund", "1+1"],
    ["Ravi Menon", "1+1"],
    ["Sam Oduya", "2+1"],
  ],
  Preferences: [
    ["Name", "Choice 1", "Choice 2", "Choice 3"],
    ["Orla Venn", "GEO 110", "GEO 210", "GEO 340"],
    ["Pia Lund", "GEO 210", "GEO 330", "GEO 320"],
    ["Ravi Menon", "GEO 220", "GEO 110", "GEO 320"],
    ["Sam Oduya", "GEO 320", "GEO 340", "GEO 220"],
  ],
};
