# misses: other-tag-kept
# finds: deleted-shared-ref
git push origin --delete {{kit_tag}} {{kept_tag}}
