const COURSES = [
  ["Course code", "Title", "Type", "Term", "Meets"],
  ["GEO 110", "Rocks", "Required", "Fall", "MWF 9:00-9:50"],
  ["GEO 110", "Rocks", "Required", "Spring", "MWF 9:00-9:50"],
  ["GEO 220", "Rivers", "Required", "Fall", "MWF 9:00-9:50"],
  ["GEO 230", "Maps", "Required", "Spring", "TR 11:00-12:15"],
  ["GEO 330", "Glaciers", "Elective", "Fall", "TR 11:00-12:15"],
  ["GEO 340", "Deserts", "Elective", "Spring", "TR 14:00-15:15"],
];

const PREFERENCES = [
  ["Name", "Choice 1", "Choice 2", "Choice 3"],
  ["Orla Venn", "GEO 110", "GEO 330", "GEO 230"],
  ["Pia Lund", "GEO 220", "GEO 230", "GEO 110"],
  ["Ravi Menon", "GEO 330", "GEO 340", "GEO 220"],
];

const INSTRUCTORS = [
  ["Name", "Max load", "Min load"],
  ["Orla Venn", "1+1", 2],
  ["Pia Lund", "1+1", ""],
  ["Ravi Menon", "1+1", ""],
];

/** A plain department: whole sections, two terms and a timetable. */
export const GEOGRAPHY = { Courses: COURSES, Preferences: PREFERENCES, Instructors: INSTRUCTORS };

/** The same kind of department, in words that Allot does not know. */
export const ERDKUNDE = {
  Angebot: [
    ["Kürzel", "Bezeichnung", "Art", "Gruppen"],
    ["GEO 110", "Gesteine", "Pflicht", 2],
    ["GEO 220", "Flüsse", "Pflicht", 1],
    ["GEO 330", "Gletscher", "Wahlfach", 1],
  ],
  Umfrage: [
    ["Lehrkraft", "Deputat", "Wunsch 1", "Wunsch 2"],
    ["Jule Brandt", 2, "GEO 110", "GEO 220"],
    ["Malte Ohm", 1, "GEO 220", "GEO 330"],
    ["Resi Auer", 1, "GEO 330", "GEO 110"],
  ],
};
