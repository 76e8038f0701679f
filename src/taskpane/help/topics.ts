/** Words between asterisks are the names of buttons and sheets. */
interface Topic {
  readonly title: string;
  readonly lines: readonly string[];
}

export const TOPICS: readonly Topic[] = [
  {
    title: "The year, step by step",
    lines: [
      "1. List your courses and people. *Set up sheets* makes the sheets, and *Try an example* shows them filled in.",
      "2. Send out what *Make a workbook for faculty* gives, and *Bring in answers*. Faculty need only Excel.",
      "3. Choose *Generate assignments*. A run gives several solutions, and the first meets people's wishes best.",
      "4. Open a solution, and adjust it if you need to. Allot checks every change.",
      "5. Choose *Publish this solution*. It becomes the plan in force, with clean sheets, files and messages to send.",
      "6. *Start next year* makes a new workbook from that plan, and leaves this one alone.",
    ],
  },
  {
    title: "When a sheet is misread",
    lines: [
      "*How it was read* shows what each column was taken for, and lets you correct that.",
      "Your answers go to the *Glossary* sheet. That is also how sheets in another language are read.",
    ],
  },
  {
    title: "Steering the result",
    lines: [
      "A row on the *Rules* sheet says that somebody must teach a course, never teaches it, or is qualified for it. *prefer* and *avoid* give way when they have to.",
      "*Show the trade-offs* gives the best solution for each aim, such as the fewest preparations, and what that costs.",
      "*Why not?* says what it would take to give somebody a course, or to free them at some time, and who would pay.",
      "When something changes later, mend the sheets and choose *Re-plan from this*. It moves as few people as it can, and leaves alone the terms that are over.",
    ],
  },
];

export const IN_EXCEL: Topic = {
  title: "Excel versions, and Undo",
  lines: [
    "Removing or protecting a sheet clears Excel's Undo. On Windows and Mac so does adding one, and so every run. A run changes none of your sheets.",
    "Allot needs Excel on the web, Microsoft 365 on Windows or Mac, or Office 2021 or later. It does not run on an iPad.",
    "Where Excel lacks the ALLOT cell functions, the pane still works, and a solution's sheet uses Excel's own formulas.",
    "Closing the pane does not restart Allot. After an update, or if it is stuck, choose *Reload Allot*.",
  ],
};

export const IN_BROWSER: Topic = {
  title: "Keeping your work",
  lines: [
    "This page reads your files on your own computer, and never changes them. Download the workbook to keep a run, and open it here again to go on.",
  ],
};
