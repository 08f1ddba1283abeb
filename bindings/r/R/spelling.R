# Rewrites the command's sentences so that they spell options and rows as R does.

word_pattern <- r"{'(?:[^'\n]|'\\'')*'|"[^"\n]*"|[^\s"'()-][^\s()]*(?<![.,;:])(?:,\.\.\.)?|-\d+}"

# What stands in double quotes is the user's own text.
mention_pattern <- paste0(
  r"{"[^"\n]*"|(?<![\w-])(?:--([a-z][\w-]*)|-(o)\b)(?:(\s+)(}", word_pattern, r"{))?(\s+(?=--[a-z]))?}"
)

prose_words <- scan(what = "", quiet = TRUE, text = "
  a also and are as beside but can cannot does for from has if in instead is lists must names need needs not of on
  one only or says so takes that the to too unless when which with without would
")

# Returns a function of one text. The source is what the data frame is called, if the data were one.
spelling <- function(analysis, source = NULL) {
  function(text) {
    text <- gsub("--table\\s+([\\w-]+)\\s+--format\\s+csv", "result$tables$\\1", text, perl = TRUE)
    text <- gsub("--format\\s+json", "result$tables", text, perl = TRUE)
    text <- replace_matches(text, mention_pattern, function(parts) spell_mention(analysis, parts))
    if (is.null(source)) {
      return(text)
    }
    replace_matches(text, paste0("(\\Q", source, "\\E,\\s+)row\\s+(\\d+(?:,\\d{3})*)"), function(parts) {
      # The command counts the header as a row.
      row <- as.numeric(gsub(",", "", parts[3], fixed = TRUE)) - 1
      paste0(parts[2], if (row > 0) sprintf("row %.0f", row) else "header")
    })
  }
}

# The replacement is a function of the whole match followed by its groups.
replace_matches <- function(text, pattern, replacement) {
  found <- gregexpr(pattern, text, perl = TRUE)[[1]]
  if (found[1] == -1) {
    return(text)
  }
  starts <- cbind(found, attr(found, "capture.start"))
  ends <- starts + cbind(attr(found, "match.length"), attr(found, "capture.length")) - 1
  regmatches(text, list(found)) <- list(vapply(seq_along(found), function(i) {
    replacement(substring(text, starts[i, ], ends[i, ]))
  }, ""))
  text
}

spell_mention <- function(analysis, parts) {
  option <- analysis$options[[if (nzchar(parts[3])) "output" else parts[2]]]
  if (is.null(option)) {
    return(parts[1])
  }
  word <- parts[5]
  before_next <- parts[6]
  comma <- if (nzchar(before_next)) ","
  if (is_placeholder(option, word)) {
    return(paste0("`", keyword(option), "`", comma, before_next))
  }
  if (is_value(analysis, option, word)) {
    return(paste0(keyword(option), " = ", spell_value(option, word), comma, before_next))
  }
  spelled <- if (option$kind == "flag") paste(keyword(option), "= TRUE") else paste0("`", keyword(option), "`")
  paste0(spelled, if (!nzchar(word)) comma, parts[4], word, before_next)
}

is_placeholder <- function(option, word) {
  nzchar(word) && (option$label %in% paste0(word, c("", ",...")) || endsWith(word, "..."))
}

# Tells a value from the next word of the sentence.
is_value <- function(analysis, option, word) {
  if (option$kind == "flag" || !nzchar(word)) {
    FALSE
  } else if (!grepl("^[a-z]+$", word, perl = TRUE) || word %in% option$choices) {
    TRUE
  } else if (option$kind %in% c("table", "chart")) {
    word %in% c(analysis$tables, analysis$charts)
  } else {
    option$section == "input" && !word %in% prose_words
  }
}

spell_value <- function(option, word) {
  if (grepl("^['\"]", word)) {
    word <- gsub("'\\''", "'", substr(word, 2, nchar(word) - 1), fixed = TRUE)
  }
  if (all(grepl("=", c(option$label, word), fixed = TRUE))) {
    spell_pairs(option, if (grepl("=.*=", word)) at_commas(word) else word)
  } else if (grepl(",", option$label, fixed = TRUE) || option$kind %in% c("table", "chart")) {
    spell_items(option, word)
  } else {
    spell_item(option, word)
  }
}

spell_pairs <- function(option, pairs) {
  keys <- sub("=.*", "", pairs)
  values <- vapply(sub("^[^=]*=", "", pairs), spell_items, "", option = option)
  paste0("list(", toString(paste(ifelse(make.names(keys) == keys, keys, quoted(keys)), "=", values)), ")")
}

spell_items <- function(option, word) {
  items <- spell_item(option, gsub("\\,", ",", at_commas(word), fixed = TRUE))
  if (length(items) == 1) items else paste0("c(", toString(items), ")")
}

spell_item <- function(option, words) {
  number <- if (option$section == "input") "^-?(0|[1-9]\\d*)$" else "^-?(0|[1-9]\\d*)(\\.\\d+)?(e[-+]?\\d+)?$"
  ifelse(grepl(number, words, perl = TRUE), words, quoted(words))
}

quoted <- function(words) {
  paste0("\"", gsub("([\"\\\\])", "\\\\\\1", words), "\"")
}

at_commas <- function(word) {
  strsplit(word, "(?<!\\\\),", perl = TRUE)[[1]]
}
