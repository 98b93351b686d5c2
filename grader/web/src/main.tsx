import { render } from "preact";
import type { Course, Homework } from "./content";
import { ask } from "./core/client";
import { HomeworkPage } from "./pages/HomeworkPage";
import { Practice } from "./pages/Practice";
import { watchStorage } from "./storage";

const content = JSON.parse(document.getElementById("content")?.textContent ?? "") as
  Course | Homework;
const root = document.getElementById("page") ?? document.body;

watchStorage();
root.replaceChildren();
render(
  content.kind === "practice" ? <Practice course={content} /> : <HomeworkPage homework={content} />,
  root,
);
// The core starts while the student reads. If it cannot, the first real request says so.
ask("unseal", { salt: "", id: "" }).catch(() => undefined);
