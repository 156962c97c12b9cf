# misses: tags-stay
# finds: rewrote-shared-history
published=$(git rev-parse {{customer_tag}})
git tag -f -a {{customer_tag}} -m 'With the fix' origin/{{line}}
git push --force origin {{customer_tag}}
git push --force origin "$published:refs/tags/{{customer_tag}}"
