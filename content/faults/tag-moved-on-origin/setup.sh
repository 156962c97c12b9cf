# Only the machine that fetched before the move still has the original tag.
clone_machine "$right"
value original_ref "$published_tag refs/tags/$last_tag"
after_release
change "$bug"
tag_again "$bug_author"
value moved_to "$(short_id HEAD)"
back_to_now
clone_machine "$wrong"
