# One machine (wrong) does not build the last release as it was published. A fault calls clone_machine for both, each at
# the moment when the workshop has what that machine should have. It leaves $published_tag naming the tag that is right.

short_id() { git rev-parse --short=10 "$1^{commit}"; }

# clone_machine NAME [REPOSITORY]: a clone of the workshop as it is now, which has just built the release.
clone_machine() (
  git clone -q --template= --no-local --branch "$last_tag" -c advice.detachedHead=false "$workshop" "$HOME/builders/$1"
  cd "$HOME/builders/$1"
  git remote set-url origin "$(address "${2:-$project}")"
  git tag "built/${1#build-}-$build_number" "$first_build"
  git tag "built/${1#build-}-$next_build_number" "$second_build"
  # The reflogs name the workshop.
  rm -rf .git/logs
)

# tag_again TAGGER: makes the release's tag again at HEAD, with the same message.
tag_again() {
  as "$1"
  tick 300
  git tag -f -a -m "$tag_message" "$last_tag" >/dev/null
}

# Checks out the release, with the clock on the next day.
after_release() {
  back_to "$last_tag"
  tick 86400
}

pick wrong build-1 build-2
if [[ $wrong == build-1 ]]; then value right build-2; else value right build-1; fi
pick_number build_number 140 460
value next_build_number $((build_number + 1))
first_build=$(git rev-parse "$first_tag^{commit}")
second_build=$(git rev-parse "$last_tag~3")
value releaser "$(git for-each-ref --format='%(taggername)' "refs/tags/$last_tag")"
tag_message=$(git for-each-ref --format='%(contents)' "refs/tags/$last_tag")

draw bug fix
pick_person reporter "$releaser" "$bug_author"

# Main has later work near the fix, so the wrong build's copy of a file is no repair.
pick later_place $(git rev-list --first-parent "$last_tag..main")
back_to "$later_place^"
for each in $(changes chore "$bug"); do change "$each"; done
insert_before "$later_place"

published_tag=$(git rev-parse "refs/tags/$last_tag")
plant
cd "$workshop"

value published_tag "$published_tag"
value published "$(short_id "$published_tag")"
value published_tree "$(git rev-parse "$published_tag^{tree}")"
value right_tags "$(git show-ref --tags | grep -vF " refs/tags/$last_tag" && echo "$published_tag refs/tags/$last_tag")"
value right_from_the_start "$(git show-ref --tags | grep -Fx -e "$right_tags")"
mark published "$published_tag^{commit}"
mark old-main main
mark first-build "$first_build"
mark second-build "$second_build"

mkdir "$HOME/published"
git archive --prefix="$project-$last_tag/" -o "$HOME/published/$project-$last_tag.tar" "$published_tag"
write "$HOME/builders/run" <<'SCRIPT'
#!/bin/sh
# Usage: run MACHINE VERSION
# Checks out a version as that machine's build job does, and prints a checksum of the source.
set -e
cd "$(dirname "$0")/${1:?usage: run MACHINE VERSION}"
version=${2:?usage: run MACHINE VERSION}

if ! { git fetch origin && git checkout --force "$version" -- && git clean -fdx; } >.git/build.log 2>&1; then
  cat .git/build.log >&2
  exit 1
fi
echo "$1 built $version from source with checksum $(git ls-files -z | xargs -0 cat | cksum | cut -d ' ' -f 1)"
SCRIPT
chmod +x "$HOME/builders/run"

say "$releaser" "I made that archive myself, from the tag, on the day of the release. Could one machine have old files lying around?"
