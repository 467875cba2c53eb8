variable "region" {
  description = "The AWS region to deploy in, such as eu-west-1."
  type        = string
}

# The rest go to the module, which describes and checks them. Null takes its default.

variable "runtime" {
  type    = string
  default = null
}

variable "jwt" {
  type    = object({ issuer = string, audience = list(string), scopes = optional(list(string)) })
  default = null
}

variable "cors_origins" {
  type    = list(string)
  default = null
}

variable "schedules" {
  type    = map(object({ expression = string, time_zone = optional(string), day = optional(string) }))
  default = null
}

variable "alarm_emails" {
  type    = set(string)
  default = null
}

variable "page" {
  type    = object({ users = optional(set(string)), client_id = optional(string) })
  default = null
}

variable "driver_links" {
  type    = object({ url = optional(string), rate = optional(number), burst = optional(number) })
  default = null
}
