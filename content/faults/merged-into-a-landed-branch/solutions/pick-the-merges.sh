# Copy what was merged into the wrong branch
merge=$(git log -1 --all --merges --format=%h --grep="'{{feature_branch}}'")
git branch --all --contains "$merge"
parent=$(git branch --remotes --contains "$merge" --format='%(refname:short)')
git log --oneline --first-parent "main..$parent"
# That branch's own work was squashed into main and then withdrawn, so it must not be merged.
git log --grep="${parent#origin/}" --grep='^Revert' {{first_tag}}..main
git switch -c restore
git cherry-pick -m 1 $(git rev-list --reverse --merges "main..$parent")
{{test}}
{{land}}
