export const INCIDENTS_PATH = "/scenarios?kind=incident";

export const WHAT_AN_INCIDENT_IS =
  "An incident is a ticket about a large repository. It gives you the symptoms, and you find the cause and repair it.";
