# Move the stacked commits to main, and leave their parent's behind
merge=$(git log -1 --all --merges --format=%h --grep="'{{feature_branch}}'")
parent=$(git branch --remotes --contains "$merge" --format='%(refname:short)')
own=$(git rev-list -1 --first-parent --no-merges "$parent")
git switch --no-track -c restore "$parent"
git rebase --onto main "$own"
{{land}}
