import { type Sheet, TITLED_COURSES } from "./fixtures";

export interface Example {
  readonly name: string;
  readonly preferences: Sheet;
  readonly others?: Record<string, Sheet>;
  readonly people: readonly string[];
}

const BY_TYPE = ["Ines (3): MA 102 = MA 220 = MA 501 > MA 101 = MA 210", "Na (1): MA 101 = MA 610"];
const RANKING = ["Ines (3): MA 210 > MA 101 > MA 501", "Na (1): MA 102"];
const TIES = ["Ines (3): MA 101 = MA 501 > MA 210", "Na (1): MA 210 > MA 101"];
const ROSTER = { Instructors: "Name | Max load \n Ines | 1.5 \n Na | 0.5" };
const TITLES = { Courses: TITLED_COURSES };

/** Preferences alone, or with the other sheets that they need. */
type Sheets = string | [string, Example["others"]];

function examples(people: readonly string[], layouts: Record<string, Sheets>): Example[] {
  return Object.entries(layouts).map(([name, sheets]) => {
    const [preferences, others] = typeof sheets === "string" ? [sheets] : sheets;
    return { name, people, preferences, others };
  });
}

/** The same few wishes in every kind of layout. None deserves a warning. */
export const EXAMPLES: readonly Example[] = [
  ...examples(BY_TYPE, {
    "a row for each choice": `
      Name | Category | FD CDC | HD CDC | FD Elec | HD Elec
      Ines | 3        | MA 102 | MA 501 | MA 220  |
      Na   | 1        | MA 101 |        |         | MA 610
      Ines | 3        | MA 101 |        | MA 210  |`,
    "names given once, under a title, with synonyms": `
      Teaching wishes, spring |
      |
      | PG EL  | Faculty member | UG core | Office | Max load | ug.el  | HD-CDC
      | -      | Ines           | ma102   | B12    | 1,5      | MA-220 | ma 501
      | N/A    |                | MA 101  |        |          | MA210  | none
      |
      | MA 610 | Na             | MA 101  | B14    | 0.5      |        |`,
    "a column of dates beside a row for each choice": `
      Timestamp | Name | Category | FD CDC | HD CDC | FD Elec | HD Elec
      46001     | Ines | 3        | MA 102 | MA 501 | MA 220  |
      46002     | Ines | 3        | MA 101 |        | MA 210  |
      46003     | Na   | 1        | MA 101 |        |         | MA 610`,
    "numbered rows that were sorted": `
      Name | Category | Choice | FD CDC | HD CDC | FD Elec | HD Elec
      Ines | 3        | 2      | MA 101 |        | MA 210  |
      Ines | 3        | 1      | MA 102 | MA 501 | MA 220  |
      Na   | 1        | 1      | MA 101 |        |         | MA 610`,
    "four lists in cells": `
      Professor | FD CDC          | HD CDC | FD Elec        | HD Elec | Cat.
      Ines      | MA 102; MA 101; | MA 501 | MA 220, MA 210 |         | X3
      Na        | MA 101          |        |                | MA 610; | x 1`,
    "numbered columns for each type": `
      Name | Category | FD CDC 2 | FD CDC 1 | HD CDC 1 | FD Elec 1 | FD Elec 2 | HD Elec 1
      Ines | 3        | MA 101   | MA 102   | MA 501   | MA 220    | MA 210    |
      Na   | 1        |          | MA 101   |          |           |           | MA 610`,
    "types merged over ordinals": `
      Name | Category | FD CDC |        | HD CDC | FD Elec |        | HD Elec
           |          | 1st    | 2nd    | 1st    | 1st     | 2nd    | 1st
      Ines | 3        | MA 102 | MA 101 | MA 501 | MA 220  | MA 210 |
      Na   | 1        | MA 101 |        |        |         |        | MA 610`,
    "degrees merged over kinds": `
           |          | First degree |          | Higher degree |
      Name | Category | CDC          | Elective | CDC           | Elective
      Ines | 3        | MA 102       | MA 220   | MA 501        |
           |          | MA 101       | MA 210   |               |
      Na   | 1        | MA 101       |          |               | MA 610`,
    "a row for each type": `
      Name | Category | Type    | Choice 1 | Choice 2
      Ines | 3        | FD CDC  | MA 102   | MA 101
      Ines | 3        | HD CDC  | MA 501   |
      Ines | 3        | FD Elec | MA 220   | MA 210
      Na   | 1        | FD CDC  | MA 101   |
      Na   | 1        | HD Elec | MA 610   |`,
    "types given once down a column": `
      Name | Category | Type    | Course
      Ines | 3        | FD CDC  | MA 102
           |          |         | MA 101
           |          | HD CDC  | MA 501
           |          | FD Elec | MA 220
           |          |         | MA 210
      Na   | 1        | FD CDC  | MA 101
           |          | HD Elec | MA 610`,
    "a form with four ranking questions": [
      `
      Id | Start time | Email     | Name | Your name | Rank the FD CDCs for the current term | Please rank the HD CDCs | Rank first-degree electives | Rank higher degree electives (best first)
      1  | 1/2/26     | anonymous |      | Ines      | MA 102;MA 101;                        | MA 501;                 | MA 220 - Topology;MA 210 - Groups, Rings and Fields; |
      2  | 1/3/26     | anonymous |      | Na        | MA 101;                               |                         |                             | MA 610;`,
      ROSTER,
    ],
  }),
  ...examples(RANKING, {
    "numbered columns in any order": `
      Name | Category | Preference 10 | Preference 1 | Preference 2
      Ines | 3        | MA 501        | MA 210       | MA 101
      Na   | 1        |               | MA 102       |`,
    "ordinal words": `
      Lecturer | Category | Third choice | First choice | 2nd choice
      Ines     | 3        | MA 501       | MA 210       | MA 101
      Na       | 1        | N/A          | MA 102       | none`,
    "one header over many cells": `
      category | prof name | preferences
      x3       | Ines      | MA 210      | MA 101 | MA 501
      x1       | Na        | MA 102`,
    "one cell, with titles that Courses does not give": `
      Name | Category | Number | Preferences
      Ines | 3        | 1      | MA 210 - Groups, Rings and Fields, MA 101 - Calculus 1, MA 501: Rates
      Na   | 1        | 2      | Vectors, Matrices and Maps (MA 102)`,
    "one cell, by titles alone": [
      `
      Name | Category | Courses you would like to teach
      Ines | 3        | Groups, Rings and Fields, calculus 1 and Interest Rate Models
      Na   | 1        | Linear Algebra`,
      TITLES,
    ],
    "one cell, numbered": `
      Name | Category | Wishes
      Ines | 3        | 1. MA 210 2. MA 101 3) MA 501
      Na   | 1        | 1) ma102`,
    "one column": `
      Name | Category | Course
      Ines | 3        | MA 210
           |          | MA 101
           |          | MA 501
      Na   | 1        | MA 102`,
    "people along the top": `
      Name         | Ines   | Na
      Category     | 3      | 1
      Preference 1 | MA 210 | MA 102
      Preference 2 | MA 101 |
      Preference 3 | MA 501 |`,
    "long questions": `
      Timestamp | What is your full name? | What is your category (1, 2 or 3)? | Which course would you most like to teach? (first choice) | What is your second choice? | And your third choice? | Preferred room | Any comments?
      46001.5   | Ines                    | 3                                  | MA 210 | MA 101 | MA 501 | upstairs |
      46002.5   | Na                      | 1                                  | MA 102 |        |        |          | Thank you`,
    "a Qualtrics export": [
      `
      StartDate  | Finished | RecipientLastName   | Q1   | Q2            | Q3              | Q4
      Start Date | Finished | Recipient Last Name | Name | Preference #1 | Preference #2   | Preference #3
      {"ImportId":"startDate"} | {"ImportId":"finished"} | {"ImportId":"last"} | {"ImportId":"QID1"} | {"ImportId":"QID2"} | {"ImportId":"QID3"} | {"ImportId":"QID4"}
      2/3/26 9:00 | TRUE    |                     | Ines | MA 210        | MA 101          | MA 501
      2/4/26 9:00 | TRUE    |                     | Na   | MA 102        | Select a course | Select a course`,
      ROSTER,
    ],
    "Qualtrics rank-order columns": `
      Q1   | Q2       | Q3_1                                | Q3_2                   | Q3_3                                         | Q3_4
      Name | Category | Rank these - MA 101 - Calculus 1    | Rank these - MA 102    | Rank these - MA 210 - Groups, Rings and Fields | Rank these - MA 501 - Interest Rate Models
      Ines | 3        | 2                                   |                        | 1                                            | 3
      Na   | 1        |                                     | 1                      |                                              |`,
  }),
  ...examples(TIES, {
    "a grid of ranks": `
      Name | Category | Rank: MA 101 | MA 210 | MA 501
      Ines | 3        | 1            | 4      | 1
      Na   | 1        | 7            | 2      | -`,
    "a grid of ratings": `
      Name | Category | How would you rate MA 101? | How would you rate MA 210? | How would you rate MA 501?
      Ines | 3        | 5                          | 3                          | 5
      Na   | 1        | 1                          | 2                          |`,
    "a grid with a legend": `
      Name | Category | Preference (1 = least, 5 = most) [MA 101] | Preference (1 = least, 5 = most) [MA 210] | Preference (1 = least, 5 = most) [MA 501]
      Ines | 3        | 5 | 3 | 5
      Na   | 1        | 1 | 2 |`,
    "a grid under a merged header": `
      Name | Category | Rating |        |
           |          | MA 101 | MA 210 | MA 501
      Ines | 3        | 5      | 3      | 5
      Na   | 1        | 1      | 2      |`,
    "a grid of titles": [
      `
      Name | Category | Your choice [Calculus 1] | Your choice [Groups, Rings and Fields] | Your choice [Interest Rate Models]
      Ines | 3        | 1 | 2 | 1
      Na   | 1        | 2 | 1 |`,
      TITLES,
    ],
    "a grid of choices in words": `
      Name | Category | MA 101       | MA 210       | MA 501
      Ines | 3        | First choice | 3rd choice   | Preference 1
      Na   | 1        | Second       | 1st          |`,
    "a grid of ratings in words": `
      Name | Category | MA 101              | MA 210     | MA 501
      Ines | 3        | Very interested     | Interested | very interested
      Na   | 1        | Somewhat interested | Interested | Not interested`,
    "a grid with courses down the side": [
      `
      Rating | Ines | Na
      MA 101 | 5    | 1
      MA 210 | 3    | 2
      MA 501 | 5    |`,
      ROSTER,
    ],
    "a turned grid under a title": `
      Ranks (1 = best)
      Course   | Ines | Na
      Category | 3    | 1
      MA 101   | 1    | 2
      MA 210   | 2    | 1
      MA 501   | 1    |`,
    "one row per wish, ranked": [
      `
      Instructor | Course | Preference
      Ines       | MA 210 | 5
      Na         | MA 101 | 2
      Ines       | MA 101 | 1
      Ines       | MA 501 | 1
      Na         | MA 210 | 1`,
      ROSTER,
    ],
    "one row per wish, rated": `
      Rating 1-5 | Course code | Course title | Teacher | Category
      2          | MA 210      | Groups       | Ines    | 3
      4          | MA 101      | Calculus     |         |
      4          | MA 501      | Rates        |         |
      1          | MA 101      | Calculus     | Na      | 1
      5          | MA 210      | Groups       |         |`,
  }),
];
