variable "package" {
  description = "Path of the zip that infra/package.sh wrote."
  type        = string
  nullable    = false

  validation {
    condition     = fileexists(var.package)
    error_message = "There is no file at this path. Run infra/package.sh native (or jvm) first."
  }
}

variable "runtime" {
  description = "What the package holds: native, or jvm (run with SnapStart)."
  type        = string
  default     = "native"
  nullable    = false

  validation {
    condition     = contains(["native", "jvm"], var.runtime)
    error_message = "The runtime must be native or jvm."
  }
}

variable "name" {
  description = "Starts the name of every resource. Each deployment in an account and region needs its own."
  type        = string
  default     = "reslot"
  nullable    = false

  validation {
    # The rules for bucket names, and the room that role names leave for a prefix.
    condition     = can(regex("^[a-z][a-z0-9-]{0,23}$", var.name))
    error_message = "The name must be 1 to 24 lower-case letters, digits and hyphens, starting with a letter."
  }
}

variable "jwt" {
  description = "Accept bearer tokens of this OpenID Connect issuer, in place of IAM signatures. If scopes are given, a token needs one of them."
  type = object({
    issuer   = string
    audience = list(string)
    scopes   = optional(list(string), [])
  })
  default = null

  validation {
    condition     = var.jwt == null || try(startswith(var.jwt.issuer, "https://") && length(var.jwt.audience) > 0, false)
    error_message = "The jwt needs an issuer that starts with https:// and at least one audience."
  }
}

variable "cors_origins" {
  description = "Origins of the web pages that may call the API, such as https://tas.example.com."
  type        = list(string)
  default     = []
  nullable    = false

  validation {
    # A browser sends its origin in just this form; anything else would silently never match.
    condition     = alltrue([for origin in var.cors_origins : can(regex("^(\\*|https?://[a-z0-9.-]+(:[0-9]+)?)$", origin))])
    error_message = "Each origin must be * or scheme://host[:port] in lower case, with no path and no final slash."
  }
}

variable "throttle" {
  description = "Requests a second, and the burst, that the API lets through on each route. The rest get 429."
  type = object({
    rate  = optional(number, 5)
    burst = optional(number, 10)
  })
  default  = {}
  nullable = false

  validation {
    condition     = var.throttle.rate > 0 && var.throttle.burst >= 1 && floor(var.throttle.burst) == var.throttle.burst
    error_message = "The throttle's rate must be above 0 and its burst a whole number from 1."
  }
}

variable "max_concurrency" {
  description = "The most invocations at once, of which the queue may use half. With null, the account's quota is the only cap and the queue uses 5."
  type        = number
  default     = 10

  validation {
    # Lambda holds a queue to between 2 and 1,000 invocations.
    condition     = var.max_concurrency == null || try(var.max_concurrency >= 4 && var.max_concurrency <= 2000 && floor(var.max_concurrency) == var.max_concurrency, false)
    error_message = "The max_concurrency must be a whole number from 4 to 2000, or null."
  }
}

variable "memory_mb" {
  description = "The function's memory, which also sets its CPU: 1769 buys one whole vCPU."
  type        = number
  default     = 1769
  nullable    = false

  validation {
    condition     = var.memory_mb >= 512 && var.memory_mb <= 10240 && floor(var.memory_mb) == var.memory_mb
    error_message = "The memory_mb must be a whole number from 512 to 10240."
  }
}

variable "schedules" {
  description = "By terminal id, when to plan from snapshots/<id>/latest.json: a rate(...) or cron(...) expression, and the time zone of a cron."
  type = map(object({
    expression = string
    time_zone  = optional(string, "UTC")
  }))
  default  = {}
  nullable = false

  validation {
    condition     = alltrue([for terminal in keys(var.schedules) : can(regex("^[A-Za-z0-9][A-Za-z0-9_-]{0,63}$", terminal))])
    error_message = "A terminal id must be 1 to 64 letters, digits, hyphens and underscores, starting with a letter or digit."
  }

  validation {
    condition = alltrue([
      for schedule in values(var.schedules) :
      can(regex("^(rate\\([1-9][0-9]* (minute|hour|day)s?\\)|cron\\((\\S+ ){5}\\S+\\))$", schedule.expression))
    ])
    error_message = "An expression must look like rate(15 minutes) or, with six fields, like cron(0/15 6-22 * * ? *)."
  }
}

variable "retention_days" {
  description = "Days until jobs, plans and uploaded snapshots expire."
  type        = number
  default     = 14
  nullable    = false

  validation {
    condition     = var.retention_days >= 1 && var.retention_days <= 365 && floor(var.retention_days) == var.retention_days
    error_message = "The retention_days must be a whole number from 1 to 365."
  }
}

variable "log_retention_days" {
  description = "Days until the logs of the function and the API expire."
  type        = number
  default     = 30
  nullable    = false

  validation {
    condition     = contains([1, 3, 5, 7, 14, 30, 60, 90, 120, 150, 180, 365, 400, 545, 731, 1096, 1827, 2192, 2557, 2922, 3288, 3653], var.log_retention_days)
    error_message = "CloudWatch Logs takes only certain periods, such as 7, 14, 30, 60, 90, 180 or 365 days."
  }
}

variable "alarm_emails" {
  description = "Addresses to mail when an alarm starts or ends. Each must confirm its subscription."
  type        = set(string)
  default     = []
  nullable    = false

  validation {
    condition     = alltrue([for address in var.alarm_emails : can(regex("^[^@\\s]+@[^@\\s]+$", address))])
    error_message = "Each of alarm_emails must be one e-mail address."
  }
}
