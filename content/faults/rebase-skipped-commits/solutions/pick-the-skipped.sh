# Find the tip from before the rebase, and cherry-pick what was skipped
git switch {{branch}}
git reflog --date=iso {{branch}}
# Take the entry just below the newest rebase.
old=$(git reflog --format='%H %gs' {{branch}} | awk 'found { print $1; exit } /rebase.*finish/ { found = 1 }')
git range-diff origin/main "$old" HEAD
# Pick the commits that only the old side has. The plan on the branch is newer, so leave that commit out.
skipped=$(git rev-list --reverse --cherry-pick --right-only "HEAD...$old" -- . ':!{{plan}}')
git cherry-pick $skipped || true
# Keep both sides of the conflict.
sed -i '/^[<=>]\{7\}/d' {{notes}}
git add {{notes}}
git cherry-pick --continue
git pull --rebase origin main
{{land}}
