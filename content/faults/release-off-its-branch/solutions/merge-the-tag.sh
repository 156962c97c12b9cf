# See that the release is not on its branch, and merge it in
git switch {{line}}
{{bug_repro}}
# The branch is right, so compare it with the tag. Each has commits that the other lacks
git log --oneline --left-right {{customer_tag}}...{{line}}
git merge --no-edit {{customer_tag}}
{{land}}
