# Weigh what each ref adds to main, then delete the tag and rebase the branch
for ref in $(git for-each-ref --format='%(refname:short)' --no-merged main refs/remotes); do
  echo "$(git rev-list --disk-usage --objects "$ref" --not main) $ref"
done | sort -n >~/weights
git push origin --delete "$(git for-each-ref --format='%(*objecttype) %(refname)' refs/tags | sed -n 's/^blob //p')"
branch=$(tail -n 1 ~/weights | cut -d / -f 2-)
git switch -q "$branch"
path=$(git log --format= --name-only --diff-filter=D main..)
# Folding the deletion into the commit that added the file leaves no trace of it.
GIT_SEQUENCE_EDITOR="sed -i -e '1a fixup $(git log -1 --format=%h -- "$path")' -e 3d" git rebase -i --keep-base main
git push --force-with-lease
