# misses: everything-back
# scores: 67%
git log --format=%s {{old_tip}}..main >~/copied.txt
git cherry-pick $(git log --reverse --topo-order --no-merges --format='%h %s' {{unwanted_merge}}..{{old_tip}} | grep -vFf ~/copied.txt | cut -d ' ' -f 1)
{{land}}
