# Prints a stream for `git fast-import`: a project that grows to `files` files of about `file_bytes` each, over `commits`
# commits. Most work is done on short branches and merged. The same arguments always give the same history.

# Each awk has a different rand(), so this is the Park-Miller generator.
function random(below) {
  state = (state * 16807) % 2147483647
  return int(state / 2147483647 * below)
}

function word() { return words[1 + random(word_count)] }

function line(  kind) {
  kind = random(10)
  if (kind < 1) return "\ndef " word() "_" word() "(" word() ", " word() "):\n"
  if (kind < 2) return "    # The " word() " of each " word() " depends on its " word() ".\n"
  if (kind < 4) return "    if " word() "." word() " > " random(500) ":\n        return " word() "\n"
  return "    " word() " = " word() "_" word() "(" word() ", " random(100) ")\n"
}

# Most files are small, and one in twenty is several times the mean.
function new_text(  size, text, part) {
  size = file_bytes * (random(20) ? 0.1 + random(130) / 100 : 3 + random(550) / 100)
  # Lines are joined in parts, because adding to a long string copies it.
  while (length(text) + length(part) < size) {
    part = part line()
    if (length(part) > 1000) { text = text part; part = "" }
  }
  return text part
}

# About twelve files a folder, three or four folders deep.
function new_path(number,  folder) {
  folder = random(1 + int(files / 12))
  return areas[1 + folder % 5] "/" words[1 + int(folder / 5) % 12] "/" words[13 + int(folder / 60) % 24] \
    (folder % 3 ? "" : "/internal") "/" word() "_" number ".py"
}

function data(text) { printf "data %d\n%s\n", length(text), text }

function store(file) {
  printf "blob\nmark :%d\n", ++marks
  data(texts[file])
  return "M 100644 :" marks " " paths[file] "\n"
}

function add_file() {
  paths[++added] = new_path(added)
  texts[added] = new_text()
  return store(added)
}

function edit_file(file,  at) {
  at = 1 + random(length(texts[file]))
  at += index(substr(texts[file], at), "\n") - 1
  texts[file] = substr(texts[file], 1, at) line() substr(texts[file], at + 1)
  return store(file)
}

# Only one branch changes a file between merges, so that no merge has a conflict to resolve.
function work(branch,  changes, edits, file) {
  while (added < files * (0.1 + 0.9 * made / (commits * 0.9)) && added < files) {
    changes = changes add_file()
    owner[added] = branch
  }
  for (edits = random(3) ? 1 : 2 + random(2); edits > 0; edits--) {
    do file = 1 + random(added); while ((file in owner) && owner[file] != branch)
    owner[file] = branch
    changes = changes edit_file(file)
  }
  return changes
}

function person(  name) {
  name = people[1 + random(8)]
  return name " <" tolower(substr(name, 1, index(name, " ") - 1)) "@example.com> " sprintf("%d", now) " +0000"
}

function commit(branch, parent, other, message, changes,  who) {
  made++
  now += step
  who = person()
  printf "commit refs/heads/%s\nmark :%d\nauthor %s\ncommitter %s\n", branch, ++marks, who, who
  data(message "\n")
  if (parent) printf "from :%d\n", parent
  if (other) printf "merge :%d\n", other
  printf "%s\n", changes
  return marks
}

function subject() { return verbs[1 + random(6)] " the " word() " of each " word() }

function on_main() { main = commit("main", main, 0, subject(), work("main")) }

function merge_topic(  name, tip, left, changes, all) {
  name = word() "-" word()
  tip = main
  for (left = 1 + random(5); left > 0; left--) {
    changes = work("topic")
    all = all changes
    tip = commit("topic", tip, 0, subject(), changes)
  }
  for (left = random(4); left > 0; left--) on_main()
  main = commit("main", main, tip, "Merge branch '" name "'", all)
}

function leave_branch(  name, tip, left) {
  name = "feature/" word() "-" ++branches
  tip = main
  for (left = 1 + random(3); left > 0; left--) {
    paths[0] = "drafts/" word() ".py"
    texts[0] = new_text()
    tip = commit(name, tip, 0, subject(), store(0))
  }
}

function release() {
  printf "tag v%d.%d.0\nfrom :%d\ntagger %s\n", 1 + int(releases / 10), releases % 10, main, person()
  data("Release " ++releases "\n")
}

BEGIN {
  state = 20240229
  word_count = split("loan reader shelf fine notice branch catalogue hold renewal card author report " \
    "title copy queue period limit record entry search index label order invoice account address status " \
    "event batch token rule total date count history request", words)
  split("services libraries tools tests apps", areas)
  split("Fix Simplify Check Cache Explain Rename", verbs)
  split("Helen Marsh,Priya Nair,Jonas Weber,Amara Okafor,Mateo Rojas,Yuki Tanaka,Omar Haddad,Ingrid Berg", people, ",")
  # Five years, which end before the clock of set-up scripts starts.
  step = int(157680000 / commits)
  now = 1740000000 - step * commits

  # The longest round of this loop makes 12 commits.
  on_main()
  while (made + 12 < commits) {
    split("", owner)
    if (random(4) && added > 40) merge_topic()
    else for (run = 1 + random(9); run > 0; run--) on_main()
    if (made > (branches + 1) * commits / 13) leave_branch()
    if (made > (releases + 1) * 150) release()
  }
  split("", owner)
  while (made < commits) on_main()
  printf "reset refs/heads/topic\nfrom %s\n\n", "0000000000000000000000000000000000000000"
}
